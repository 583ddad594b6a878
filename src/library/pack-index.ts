import { dirname } from 'node:path';
import type { Problems } from '../input/problems.js';
import { readTextFile } from '../input/text-file.js';
import { precomputed } from '../runtime/stored-parses.js';
import { readFrontMatter, uniformHeader, type FrontMatter, type Header } from './header.js';
import { PackFiles } from './pack-files.js';
import { rootOf, type Pack } from './pack.js';
import { uniform, type SymbolSpec } from './symbol.js';

/** A header as plain data. A common symbol stands as its name, and the file as its place in the pack's list. */
interface Entry extends Omit<FrontMatter, 'symbols' | 'file'> {
  symbols: (SymbolSpec | string)[];
  position: number;
}

/**
 * The front matter of every clause of a pack, in the order of the rules. The build indexes each built-in pack.
 * The index is found by the text of all the pack's files, so one that was edited, added or removed is never missed.
 */
export function headersOf(pack: Pack, problems: Problems): Header[] {
  const sources = pack.clauseFiles.map((file) => ({ file, source: readTextFile(file) }));
  const root = rootOf(pack.folder);
  const texts = [pack.source, ...sources.flatMap(({ file, source }) => [file.slice(root.length), source])];
  const entries = precomputed('index', texts, () => {
    const before = problems.count;
    const read = sources.flatMap(({ file, source }) => readFrontMatter(file, source, pack, problems) ?? []);
    return problems.count === before ? inRuleOrder(read).map((each) => entryOf(each, pack)) : undefined;
  });
  const files = new PackFiles();
  return (entries ?? []).flatMap((entry) => {
    const symbols = new Map<string, SymbolSpec>();
    const linked: Header['linked'] = [];
    entry.symbols.forEach((each) => {
      const symbol = typeof each === 'string' ? pack.symbols.get(each) : uniform(each);
      if (symbol) symbols.set(symbol.name, symbol);
      if (symbol && isLinked(symbol)) linked.push(symbol);
    });
    const read = sources[entry.position];
    return read ? uniformHeader(Object.assign({}, entry, read, { symbols, linked, pack, files })) : [];
  });
}

function isLinked(symbol: SymbolSpec): symbol is Header['linked'][number] {
  return symbol.link !== undefined;
}

function entryOf({ file, symbols, ...rest }: FrontMatter, pack: Pack): Entry {
  return Object.assign(rest, {
    common: undefined,
    symbols: [...symbols].map(([name, symbol]) => (pack.symbols.get(name) === symbol ? name : symbol)),
    position: pack.clauseFiles.indexOf(file),
  });
}

/** By chapter folder, and then by the numbers in the reference. */
function inRuleOrder(headers: FrontMatter[]): FrontMatter[] {
  const padded = (reference: string): string =>
    reference.replace(/^\D+/, '').replace(/\d+/g, (digits) => digits.padStart(5, '0'));
  return headers
    .map((header) => ({ header, key: `${dirname(header.file)} ${padded(header.reference)}` }))
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    .map(({ header }) => header);
}
