import type { Operator } from './syntax.js';

/** What is left when equal terms cancel is rounding noise, not a value. */
export function add(left: number, right: number): number {
  const total = left + right;
  return Math.abs(total) < 1e-14 * Math.abs(left) ? 0 : total;
}

export function root(radicand: number, degree: number): number {
  return degree === 3 ? Math.cbrt(radicand) : radicand ** (1 / degree);
}

export const OPERATIONS: Record<Operator, (left: number, right: number) => number> = {
  '+': add,
  '-': (left, right) => add(left, -right),
  '/': (left, right) => left / right,
  times: (left, right) => left * right,
  beside: (left, right) => left * right,
};

export const FENCED: Partial<Record<string, (value: number) => number>> = {
  bars: Math.abs,
  floor: Math.floor,
  ceiling: Math.ceil,
};
