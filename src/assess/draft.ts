import type { Value } from '../formula/syntax.js';
import type { Calculation, Origin } from '../record/result.js';

/** A calculation before it goes in the record. Most never do: they are one load case of a supplier. */
export interface Draft extends Omit<Calculation, 'values' | 'origins'> {
  values: ReadonlyMap<string, Value>;
  origins: ReadonlyMap<string, Origin>;
}

export function finished(draft: Draft): Calculation {
  return { ...draft, values: objectOf(draft.values), origins: objectOf(draft.origins) };
}

/** Several times quicker than Object.fromEntries. A symbol's name is always safe as a key. */
export function objectOf<Item>(map: ReadonlyMap<string, Item>): Record<string, Item> {
  const object: Record<string, Item> = {};
  for (const [name, item] of map) object[name] = item;
  return object;
}
