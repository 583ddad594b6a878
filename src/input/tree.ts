import {
  Composer,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  Parser,
  type CST,
  type Node,
  type YAMLMap,
} from 'yaml';
import type { Place } from '../record/result.js';
import { LIMITS, tooMany } from './limits.js';
import { InputError, type Problems } from './problems.js';
import { lineAt, tooLarge } from './text-file.js';

export interface Entry {
  key: string;
  /** Where the key stands. */
  place: Place;
  value: Tree;
}

/** YAML or JSON with the place of every part. Scalars stay text, so the id 007 keeps its zeros. */
export type Tree = { place: Place } & (
  | { type: 'empty' }
  | {
      type: 'text';
      text: string;
      quoted: boolean;
      /** Where a sheet gives it apart from the value. */ unit?: string;
    }
  | { type: 'list'; items: Tree[] }
  | { type: 'map'; entries: Map<string, Entry> }
);

/** Undefined where the syntax is too damaged to read on. `firstLine` is where the text starts in its file. */
export function parseTree(source: string, file: string, problems: Problems, firstLine = 1): Tree | undefined {
  if (source.length > LIMITS.yamlBytes)
    return problems.add(
      { kind: 'file', file },
      `${tooLarge(LIMITS.yamlBytes)} Keep so many members in tables.`,
    );
  if (lineAt(source, source.length - 1) > LIMITS.yamlLines)
    return problems.add({ kind: 'file', file }, tooMany('lines', LIMITS.yamlLines));
  return problems.attempt({ kind: 'file', file }, () => readTree(source, file, problems, firstLine));
}

function readTree(source: string, file: string, problems: Problems, firstLine: number): Tree | undefined {
  const lineCounter = new LineCounter();
  const placeAt = (offset = 0): Place => {
    const { line, col } = lineCounter.linePos(offset);
    return { kind: 'file', file, line: line + firstLine - 1, column: col };
  };
  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false });
  const [document, second] = composer.compose(tokensOf(source, lineCounter, placeAt), true, source.length);
  for (const { pos, message } of document?.errors ?? []) problems.add(placeAt(pos[0]), `${message}.`);
  if (second?.contents && !(isScalar(second.contents) && !second.contents.source))
    return problems.add(placeAt(second.range[0]), 'a second document starts here; give only one.');
  if (!document || document.errors.length > 0) return undefined;

  // An alias shares its anchor's tree, but whoever reads the tree meets it as often as it is named.
  const anchors = new Map<string, { tree: Tree; size: number }>();
  const count = { values: 0, aliased: 0 };

  function convert(node: unknown, fallback: Place): Tree {
    if (!node) return { type: 'empty', place: fallback };
    const { range, anchor } = node as Node;
    const before = count.values++;
    const tree = build(node, placeAt(range?.[0]));
    if (anchor) anchors.set(anchor, { tree, size: count.values - before });
    return tree;
  }

  function build(node: unknown, place: Place): Tree {
    if (isMap(node)) return { type: 'map', place, entries: entriesOf(node, place) };
    if (isSeq(node)) return { type: 'list', place, items: node.items.map((item) => convert(item, place)) };
    if (isAlias(node)) {
      const target = anchors.get(node.source);
      count.values += target?.size ?? 0;
      count.aliased += target?.size ?? 0;
      if (count.aliased > LIMITS.aliasedValues)
        throw new InputError([
          { place, message: tooMany('values once its aliases are expanded', LIMITS.aliasedValues) },
        ]);
      if (target) return target.tree;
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
      else if (node.flow && !pair.value && /^\d/.test(key.text))
        problems.add(
          key.place,
          `the comma before "${key.text}" ends the value, which makes it ambiguous. Write the number with a decimal point and no other mark.`,
        );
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

/** Parses token by token, so that runaway nesting is refused before it is built. */
function* tokensOf(
  source: string,
  lines: LineCounter,
  placeAt: (offset: number) => Place,
): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  lines.addNewLine(0);
  for (const lexeme of new Lexer().lex(source)) {
    yield* parser.next(lexeme);
    // The stack holds the document and a value as well.
    if (parser.stack.length > LIMITS.nesting + 2)
      throw new InputError([
        { place: placeAt(parser.offset), message: tooMany('levels of nesting', LIMITS.nesting) },
      ]);
  }
  yield* parser.end();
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
