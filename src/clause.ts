// What a calculation function may import, as "hullproof/clause".
import { holds } from './formula/compare.js';
import { FUNCTIONS } from './formula/functions.js';
import type { Scalar } from './formula/syntax.js';

export type Numbers<Name extends string> = Record<Name, number>;
export type Texts<Name extends string> = Record<Name, string>;
export type Lists<Name extends string> = Record<Name, readonly number[]>;

/** A value for every symbol that the clause defines. */
export type Results = Record<string, Scalar | undefined>;

export interface Rule {
  /** Whether the edition in force is the one of this date, or a later one. */
  since: (date: string) => boolean;
  /** Reads a table of the clause's Markdown. `keys` holds every symbol that the table uses. */
  lookup: <Row = Numbers<string>>(table: string, keys: Results) => Row;
}

/** In degrees. */
export const { sin, cos, tan, cot, arcsin, arccos, arctan } = FUNCTIONS;
export const { gamma } = FUNCTIONS;
export const { abs, cbrt, ceil, exp, floor, log: ln, log10, max, min, sqrt, PI } = Math;

// Where a result jumps at a limit, compare with these: they treat rounding noise as the printed formula does.
export const below = (value: number, limit: number): boolean => holds(value, '<', limit);
export const atMost = (value: number, limit: number): boolean => holds(value, '<=', limit);
export const atLeast = (value: number, limit: number): boolean => holds(value, '>=', limit);
export const above = (value: number, limit: number): boolean => holds(value, '>', limit);
