import { provenMark, type DecimalMark, type Mark } from '../input/quantity.js';
import type { Row } from '../workbook/sheet.js';
import type { InputColumn } from './columns.js';

/**
 * How each column's "1,250" or "1.250" is to be read. Only another number in the same column settles it,
 * and only where the whole table keeps to one decimal mark.
 */
export function decimalMarks(
  rows: readonly Row[],
  columns: readonly InputColumn[],
  delimiter?: string,
): Map<number, DecimalMark | undefined> {
  const proven = new Map<number, Set<Mark>>();
  for (const { index } of columns.filter(({ symbols }) => !symbols[0]?.choices)) {
    if (proven.has(index)) continue;
    const marks = new Set<Mark | undefined>();
    for (const { cells } of rows) {
      const cell = cells[index];
      if (cell?.type !== 'text') continue;
      if (cell.text.includes(';')) for (const text of cell.text.split(';')) marks.add(provenMark(text));
      else marks.add(provenMark(cell.text));
    }
    proven.set(index, new Set([...marks].filter((mark) => mark !== undefined)));
  }
  const all = new Set([...proven.values()].flatMap((marks) => [...marks]));
  // Spreadsheets save with semicolons where the comma is the decimal mark.
  const doubtful = all.has(',') || (delimiter === ';' && all.size === 0);
  const unsettled = doubtful ? 'either' : undefined;
  return new Map([...proven].map(([index, [mark]]) => [index, all.size === 1 && mark ? mark : unsettled]));
}
