import type { CellLayout, ColumnLayout } from './layout.js';

const [DEFAULT_SIZE, DEFAULT_WIDTH, TALLEST] = [10, 9, 409];
const LINE_SPACING = 1.3;
/** Words do not fill a line to its end. */
const FILL = 0.85;

/** In points. Not every program fits a row to its text on opening, so this is an estimate to start from. */
export function fittedHeight(cells: readonly CellLayout[], columns: readonly ColumnLayout[]): number {
  const heights = cells.map((cell, index) => {
    const { width = DEFAULT_WIDTH, hidden, style: inherited } = columns[index] ?? {};
    const { value, style } =
      typeof cell === 'object' && 'style' in cell ? cell : { value: cell, style: inherited };
    const { size = DEFAULT_SIZE, wrap } = style ?? {};
    const perLine = (FILL * width * DEFAULT_SIZE) / size;
    const paragraphs = wrap && !hidden && typeof value === 'string' ? value.split('\n') : [''];
    const lines = paragraphs.reduce((sum, { length }) => sum + Math.max(1, Math.ceil(length / perLine)), 0);
    return lines * size * LINE_SPACING;
  });
  return Math.min(TALLEST, Math.ceil(Math.max(DEFAULT_SIZE * LINE_SPACING, ...heights)) + 2);
}
