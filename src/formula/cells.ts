import type { Value } from './syntax.js';

/**
 * A value held as one number, so that working a case makes no garbage. NaN is "not known". A true number is
 * smaller than `LIST`, which stands for a list that is kept elsewhere. Each text has a code above that.
 */
export type Cell = number;

export const LIST = 2 ** 1000;
const SPACING = 2 ** 960;

/** The formula does not hold for these values. */
export class OutOfRange extends Error {
  /** The symbol that was being worked. */
  symbol?: string;
}

/** Texts are the choices that clauses list, so there are few. */
const texts = [''];
const codes = new Map<string, Cell>();

/** A NaN is out of range. It must not pass for a value that is not known, which only a missing input explains. */
export function cellOf(value: Value | undefined): Cell {
  if (typeof value === 'number') return Math.abs(value) < LIST ? value : noFiniteValue();
  if (typeof value !== 'string') return value ? LIST : NaN;
  let code = codes.get(value);
  if (code === undefined) codes.set(value, (code = LIST + SPACING * (texts.push(value) - 1)));
  return code;
}

/** `list` is what the cell stands for, if it is `LIST`. */
export function valueIn(cell: Cell, list?: readonly number[]): Value | undefined {
  if (cell < LIST) return cell;
  return cell > LIST ? texts[(cell - LIST) / SPACING] : cell === LIST ? list : undefined;
}

/** Built so that V8 holds it as plain doubles, as it does every copy. */
export function unknownCells(count: number): Cell[] {
  const cells = [NaN];
  while (cells.length < count) cells.push(NaN);
  return cells;
}

export function noFiniteValue(): never {
  throw new OutOfRange('the formula has no finite value');
}
