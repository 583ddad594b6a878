export const LONGEST_SHEET_NAME = 31;

/** Colours are six hexadecimal digits. */
export interface Style {
  bold?: boolean;
  italic?: boolean;
  /** In points. Default: 10. */
  size?: number;
  colour?: string;
  fill?: string;
  /** A thin line on all four sides. */
  border?: boolean;
  wrap?: boolean;
  align?: 'left' | 'center' | 'right';
  /** Default: top. */
  vertical?: 'top' | 'center' | 'bottom';
  /** A number format, such as `0.0`. With `@`, what the user types stays text. */
  format?: string;
}

/** Text is stored as text, whatever it starts with. A date is YYYY-MM-DD. */
export type CellValue = string | number | boolean | { date: string } | undefined;

export type CellLayout = CellValue | { value?: CellValue; style: Style };

export interface ColumnLayout {
  /** In characters. */
  width: number;
  hidden?: boolean;
  /** For cells that have no style of their own, and for those yet to be filled. */
  style?: Style;
}

export interface DropDown {
  /** Such as `C5:C500`. */
  range: string;
  choices: readonly string[];
  /** Other values may be typed too. */
  open?: boolean;
}

export interface SheetLayout {
  /** At most 31 characters, and none of `\ / ? * [ ] :`. */
  name: string;
  rows: readonly (readonly CellLayout[])[];
  columns?: readonly ColumnLayout[];
  /** In points, by row number. Other rows fit their text, unless it stands in merged cells. */
  heights?: Readonly<Record<number, number>>;
  /** Ranges such as `A1:F1`. */
  merges?: readonly string[];
  /** How many rows and columns stay in view. */
  frozen?: { rows: number; columns?: number };
  /** The range with filter buttons, from its header row down. */
  filter?: string;
  dropDowns?: readonly DropDown[];
  /** A4 by default, one page wide. `titleRows`, the first and the last, repeat on each page. */
  print?: {
    paper?: 'A4' | 'Letter' | 'Legal' | 'A3';
    landscape?: boolean;
    titleRows?: readonly [number, number];
    footer?: string;
  };
  hidden?: boolean;
}
