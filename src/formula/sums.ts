import { OutOfRange } from './cells.js';
import { FormulaError } from './scanner.js';
import type { Scalar, Value } from './syntax.js';

const MOST_TERMS = 10_000;

/** A list gives its entry for the index of the innermost sum. */
export function entryOf(value: Value | undefined, name: string, index?: number): Scalar | undefined {
  if (typeof value !== 'object') return value;
  if (index === undefined) throw new FormulaError(`The list ${name} can stand only inside a sum.`);
  const entry = value[index - 1];
  if (entry === undefined) throw new OutOfRange(`the list ${name} has no entry ${index}`);
  return entry;
}

/** The last index of a sum without limits, from the values of the symbols in its term. */
export function listLength(values: readonly (Value | undefined)[]): number | undefined {
  if (values.includes(undefined)) return undefined;
  const lengths = new Set(values.flatMap((value) => (typeof value === 'object' ? [value.length] : [])));
  if (lengths.size === 0) throw new FormulaError('A sum without limits needs a list to run over.');
  if (lengths.size > 1) throw new OutOfRange('the lists of a sum differ in length');
  return [...lengths][0];
}

export function indicesBetween(first: Scalar | undefined, last: Scalar | undefined): number[] | undefined {
  if (first === undefined || last === undefined) return undefined;
  const count = Number(last) - Number(first) + 1;
  if (!Number.isInteger(count) || count < 0 || count > MOST_TERMS)
    throw new OutOfRange(`a sum cannot run from ${first} to ${last}`);
  return Array.from({ length: count }, (_, offset) => Number(first) + offset);
}
