import { isAlias, isMap, isScalar, isSeq, LineCounter, parseDocument, type Node, type YAMLMap } from 'yaml';
import type { Place } from '../record/result.js';
import type { Problems } from './problems.js';

export interface Entry {
  key: string;
  /** Where the key stands. */
  place: Place;
  value: Tree;
}

/** YAML or JSON with the place of every part. Scalars stay text, so the id 007 keeps its zeros. */
export type Tree = { place: Place } & (
  | { type: 'empty' }
  | { type: 'text'; text: string; quoted: boolean }
  | { type: 'list'; items: Tree[] }
  | { type: 'map'; entries: Map<string, Entry> }
);

/** Undefined where the syntax is too damaged to read on. `firstLine` is where the text starts in its file. */
export function parseTree(source: string, file: string, problems: Problems, firstLine = 1): Tree | undefined {
  const lineCounter = new LineCounter();
  const document = parseDocument(source, {
    lineCounter,
    schema: 'failsafe',
    uniqueKeys: false,
    prettyErrors: false,
  });
  const placeAt = (offset = 0): Place => {
    const { line, col } = lineCounter.linePos(offset);
    return { kind: 'file', file, line: line + firstLine - 1, column: col };
  };
  for (const { pos, message, code } of document.errors) {
    problems.add(
      placeAt(pos[0]),
      code === 'MULTIPLE_DOCS' ? 'a second document starts here; give only one.' : `${message}.`,
    );
  }
  if (document.errors.length > 0) return undefined;

  // An alias shares its anchor's tree, so nothing is ever expanded.
  const anchors = new Map<string, Tree>();

  function convert(node: unknown, fallback: Place): Tree {
    if (!node) return { type: 'empty', place: fallback };
    const { range, anchor } = node as Node;
    const tree = build(node, placeAt(range?.[0]));
    if (anchor) anchors.set(anchor, tree);
    return tree;
  }

  function build(node: unknown, place: Place): Tree {
    if (isMap(node)) return { type: 'map', place, entries: entriesOf(node, place) };
    if (isSeq(node)) return { type: 'list', place, items: node.items.map((item) => convert(item, place)) };
    if (isAlias(node)) {
      const target = anchors.get(node.source);
      if (target) return target;
      problems.add(place, `"*${node.source}" names no earlier anchor.`);
    }
    if (!isScalar(node)) return { type: 'empty', place };
    const [text, quoted] = [(node.source ?? '').trim(), node.type !== 'PLAIN'];
    const empty = text === '' || (!quoted && /^(?:~|null)$/i.test(text));
    return empty ? { type: 'empty', place } : { type: 'text', place, text, quoted };
  }

  function entriesOf(node: YAMLMap, place: Place): Map<string, Entry> {
    const entries = new Map<string, Entry>();
    const merged: Entry[] = [];
    for (const pair of node.items) {
      const key = convert(pair.key, place);
      const value = convert(pair.value, key.place);
      if (key.type !== 'text') problems.add(key.place, 'a key must be a name.');
      else if (key.text === '<<') merged.push(...mergedEntries(value));
      else if (entries.has(key.text)) problems.add(key.place, `"${key.text}" is given twice.`);
      else entries.set(key.text, { key: key.text, place: key.place, value });
    }
    for (const entry of merged) if (!entries.has(entry.key)) entries.set(entry.key, entry);
    return entries;
  }

  function mergedEntries(value: Tree): Entry[] {
    return (value.type === 'list' ? value.items : [value]).flatMap((part) =>
      part.type === 'map'
        ? [...part.entries.values()]
        : (problems.add(part.place, '"<<" takes a set of keys.') ?? []),
    );
  }

  return convert(document.contents, placeAt());
}

/** A program's own data as a tree, so that it is checked as a file would be. */
export function treeOf(value: unknown, place: Place): Tree {
  if (Array.isArray(value)) return { type: 'list', place, items: value.map((item) => treeOf(item, place)) };
  if (value === undefined || value === null || value === '') return { type: 'empty', place };
  if (typeof value !== 'object')
    return { type: 'text', place, text: `${value as string}`, quoted: typeof value === 'string' };
  const entries = Object.entries(value).map(([key, item]): [string, Entry] => [
    key,
    { key, place, value: treeOf(item, place) },
  ]);
  return { type: 'map', place, entries: new Map(entries) };
}
