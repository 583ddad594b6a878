import type { Relation } from './syntax.js';

/** Numbers this close, relative to their size, are equal. */
export const TOLERANCE = 1e-9;

/** A difference of near-equal terms has no relative accuracy, so two workings of one value may always differ by this much. */
export const NOISE = 1e-10;

export function holds(left: number, relation: Relation, right: number): boolean {
  const equal = Math.abs(left - right) <= TOLERANCE * Math.max(Math.abs(left), Math.abs(right));
  switch (relation) {
    case '=':
      return equal;
    case '!=':
      return !equal;
    case '<=':
      return equal || left < right;
    case '>=':
      return equal || left > right;
    case '<':
      return !equal && left < right;
    case '>':
      return !equal && left > right;
  }
}
