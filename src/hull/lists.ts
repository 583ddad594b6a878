import Flatbush from 'flatbush';
import type { Box } from './plane.js';

export function sum<Item>(items: readonly Item[], term: (item: Item) => number): number {
  let total = 0;
  for (let position = 0; position < items.length; position++) total += term(items[position] as Item);
  return total;
}

/** The first of those that measure least. */
export function least<Item>(items: Iterable<Item>, measure: (item: Item) => number): Item | undefined {
  let best: Item | undefined;
  let lowest = Infinity;
  for (const item of items) {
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

export function eachPair<Item>(items: readonly Item[], visit: (item: Item, next: Item) => void): void {
  for (let position = 1; position < items.length; position++)
    visit(items[position - 1] as Item, items[position] as Item);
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

export function once<Value>(work: () => Value): () => Value {
  let worked: { value: Value } | undefined;
  return () => (worked ??= { value: work() }).value;
}

/** Parts the items into groups that are linked, directly or through others. */
export function linkedGroups<Item>(items: Iterable<Item>, linksOf: (item: Item) => Iterable<Item>): Item[][] {
  const seen = new Set<Item>();
  const groups: Item[][] = [];
  for (const first of items) {
    if (seen.has(first)) continue;
    seen.add(first);
    const group = [first];
    for (const item of group)
      for (const linked of linksOf(item)) {
        if (!seen.has(linked)) group.push(linked);
        seen.add(linked);
      }
    groups.push(group);
  }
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
