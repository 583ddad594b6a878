import Flatbush from 'flatbush';
import type { Box } from './plane.js';

export function sum<Item>(items: readonly Item[], term: (item: Item) => number): number {
  let total = 0;
  for (let position = 0; position < items.length; position++) total += term(items[position] as Item);
  return total;
}

/** The first of those that measure least. */
export function least<Item>(items: readonly Item[], measure: (item: Item) => number): Item | undefined {
  let best: Item | undefined;
  let lowest = Infinity;
  for (let position = 0; position < items.length; position++) {
    const item = items[position] as Item;
    const value = measure(item);
    if (!(value < lowest)) continue;
    best = item;
    lowest = value;
  }
  return best;
}

/** Each item with the one after it. */
export function pairs<Item>(items: readonly Item[]): [Item, Item][] {
  return items.slice(1).map((item, position) => [items[position] as Item, item]);
}

export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** For what the building of a section has already put there. */
export function known<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new TypeError('A part of the section is missing.');
  return value;
}

/** Parts the items into groups that are linked, directly or through others. */
export function linkedGroups<Item>(items: readonly Item[], linksOf: (item: Item) => Item[]): Item[][] {
  const seen = new Set<Item>();
  const groups: Item[][] = [];
  let group: Item[] = [];
  const take = (item: Item): void => {
    if (!seen.has(item)) group.push(item);
    seen.add(item);
  };
  items.forEach((first) => {
    if (seen.has(first)) return;
    groups.push((group = []));
    take(first);
    for (let position = 0; position < group.length; position++)
      linksOf(group[position] as Item).forEach(take);
  });
  return groups;
}

/** Gives a search for the items whose boxes meet a box. It keeps their order. */
export function indexed<Item>(items: readonly Item[], boxOf: (item: Item) => Box): (box: Box) => Item[] {
  if (items.length === 0) return () => [];
  const index = new Flatbush(items.length);
  items.forEach((item) => index.add(...boxOf(item)));
  index.finish();
  return (box) =>
    index
      .search(...box)
      .sort((a, b) => a - b)
      .map((position) => items[position] as Item);
}
