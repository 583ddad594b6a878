import { holds } from '../formula/compare.js';
import type { Value } from '../formula/syntax.js';
import type { Difference } from '../record/comparison.js';
import { rounded, valueText } from '../record/digits.js';

const ABSENT = '–';

/** Numbers within the tolerance of the rules are the same: the last digits depend on the machine. */
export function isSame(a: unknown, b: unknown): boolean {
  if (typeof a === 'number' && typeof b === 'number') return holds(a, '=', b);
  if (!Array.isArray(a) || !Array.isArray(b)) return (a ?? null) === (b ?? null);
  return a.length === b.length && a.every((element, index) => isSame(element, b[index]));
}

export function union<Item>(a: Iterable<Item>, b: Iterable<Item>): Item[] {
  return [...new Set([...a, ...b])];
}

export interface Values {
  values: Readonly<Record<string, Value | undefined>>;
  /** How a value is printed. Default: as it was given. */
  print?: (name: string, value: Value) => string;
}

export function differencesOf(
  before: Values,
  after: Values,
  unitOf: (name: string) => string | undefined,
): Difference[] {
  return union(Object.keys(after.values), Object.keys(before.values)).flatMap((name): Difference | [] => {
    const [a = null, b = null] = [before.values[name], after.values[name]];
    if (isSame(a, b)) return [];
    const show = ({ print }: Values, value: Value | null): string =>
      value === null ? ABSENT : (print?.(name, value) ?? valueText(value));
    const shown = apart([show(before, a), show(after, b)], a, b);
    return { name, unit: unitOf(name), before: a, after: b, shown };
  });
}

/** Adds digits until two values that differ also look different. */
function apart(shown: [string, string], a: Value | null, b: Value | null, extra = 1): [string, string] {
  if (shown[0] !== shown[1] || a === null || b === null) return shown;
  if (typeof a !== 'number' || typeof b !== 'number' || extra > 10) return [valueText(a), valueText(b)];
  return apart([rounded(a, undefined, extra), rounded(b, undefined, extra)], a, b, extra + 1);
}
