/** Rows and columns are counted from 1, as a spreadsheet shows them. */
export interface Position {
  row: number;
  column: number;
}

export function columnName(column: number): string {
  const letter = String.fromCharCode(65 + ((column - 1) % 26));
  return column > 26 ? columnName(Math.floor((column - 1) / 26)) + letter : letter;
}

/** Row 7, column 3 is "C7". */
export function cellName(row: number, column: number): string {
  return `${columnName(column)}${row}`;
}

export function positionOf(name: string): Position | undefined {
  const [, letters, row] = /^([A-Z]{1,3})([1-9]\d{0,6})$/.exec(name) ?? [];
  if (!letters) return undefined;
  const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
  return { row: Number(row), column };
}
