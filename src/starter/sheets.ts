import { unitText } from '../record/wording.js';
import type { CellLayout, CellValue, SheetLayout, Style } from '../workbook/layout.js';
import { cellName, columnName } from '../workbook/references.js';
import { withUnitText } from './fields.js';

/** One line of a sheet of keys, or one column of a sheet of members. */
export interface Item {
  name: string;
  means: string;
  unit?: string;
  choices?: readonly string[];
  style?: Style;
}

export const TITLE: Style = { bold: true, size: 14, colour: '1F3A5F' };
export const HEADING: Style = { bold: true, colour: 'FFFFFF', fill: '1F3A5F', border: true };
const EXPLANATION: Style = { size: 9, colour: '4A5560', wrap: true };
const ENTRY: Style = { fill: 'FFFBEA', border: true, align: 'left' };
/** Without it a spreadsheet turns the id 3-1 into a date, and drops the zeros of 007. */
export const TEXT: Style = { format: '@' };
const HEADER_ROW = 4;
const LAST_ROW = 2000;

export function styled(style: Style, ...values: CellValue[]): CellLayout[] {
  return values.map((value) => ({ value, style }));
}

export function keySheet(
  name: string,
  items: readonly Item[],
  values: Record<string, CellValue>,
): SheetLayout {
  const rows = items.map((item) => [
    ...styled({ bold: true }, item.name),
    ...styled({ ...ENTRY, ...item.style }, values[item.name]),
    unitText(item.unit),
    ...styled(EXPLANATION, item.means),
  ]);
  return {
    name,
    rows: [styled(TITLE, name), styled(HEADING, 'key', 'value', 'unit', 'means'), ...rows],
    columns: [22, 28, 9, 90].map((width) => ({ width })),
    frozen: { rows: 2 },
    dropDowns: items.flatMap(({ choices }, index) =>
      choices ? { range: cellName(index + 3, 2), choices } : [],
    ),
    print: { landscape: true, titleRows: [2, 2] },
  };
}

export function tableSheet(
  name: string,
  title: string,
  purpose: string,
  items: readonly Item[],
  rows: readonly Record<string, CellValue>[],
): SheetLayout {
  const headings = items.map((item) => withUnitText(item.name, item.unit));
  return {
    name,
    rows: [
      styled(TITLE, title),
      styled({ ...EXPLANATION, wrap: false }, purpose),
      styled(
        { ...EXPLANATION, fill: 'EEF2F6', border: true, vertical: 'bottom' },
        ...items.map(({ means }) => means),
      ),
      styled(HEADING, ...headings),
      ...rows.map((row) => items.map((item) => row[item.name])),
    ],
    columns: items.map(({ style, means, choices = [] }, index) => ({
      width: Math.max(
        14,
        Math.min(30, means.length / 5),
        ...[headings[index] ?? '', ...choices].map(({ length }) => length + 2),
      ),
      style,
    })),
    frozen: { rows: HEADER_ROW, columns: 1 },
    dropDowns: items.flatMap(({ choices }, index) =>
      choices
        ? { range: `${cellName(HEADER_ROW + 1, index + 1)}:${columnName(index + 1)}${LAST_ROW}`, choices }
        : [],
    ),
    print: { landscape: true, titleRows: [HEADER_ROW, HEADER_ROW] },
  };
}
