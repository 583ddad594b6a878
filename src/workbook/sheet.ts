import type { Position } from './references.js';

/** A formula's cell has the type of its saved result, or is `uncalculated` if the file holds none. */
export type CellType = 'text' | 'number' | 'boolean' | 'date' | 'error' | 'uncalculated';

export interface Cell extends Position {
  type: CellType;
  /** The value in a plain form: `4.2`, `0.16%`, `true`, `2022-07-01`, `#DIV/0!`. */
  text: string;
  /** For a number: its stored value. A cell that shows 16% stores 0.16. */
  number?: number;
  /** For a number: the words that its format shows after it, such as a unit. */
  suffix?: string;
  formula?: true;
}

export interface Row {
  number: number;
  hidden: boolean;
  /** Column A is `cells[0]`. An empty cell is undefined. */
  cells: (Cell | undefined)[];
}

export interface Sheet {
  name: string;
  hidden: boolean;
  /** The time that the workbook counts its dates from. */
  epoch?: number;
  /** Only the rows that hold something, from the top. */
  rows: Row[];
  /** The value of merged cells stands in the first of them. */
  merges: { first: Position; last: Position }[];
}
