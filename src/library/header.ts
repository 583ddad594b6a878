import { basename } from 'node:path';
import type { Problems } from '../input/problems.js';
import { placeOf } from '../input/schema.js';
import { suggestion } from '../input/suggest.js';
import { parseTree } from '../input/tree.js';
import { unitsLike } from '../input/units.js';
import { BASE_EDITION, type EditionRecord } from '../record/clause.js';
import type { PackFiles } from './pack-files.js';
import type { Pack } from './pack.js';
import { readDeclared, type Declared as DeclaredAs } from './schemas.js';
import { nameSymbols, type Link, type SymbolSpec } from './symbol.js';

/** The member kind, and member id, of a clause that is worked once for the whole ship. */
export const SHIP = 'ship';

/** The input by which a clause reads the design's ship type. */
export const SHIP_TYPE = 'ship_type';

type Declared = DeclaredAs<'header'>;
type Complain = (path: PropertyKey[], message: string) => void;

export interface EditionHeader {
  record: EditionRecord;
  reference: string;
  /** Empty for the base edition, which holds for every earlier date. */
  from: string;
}

export interface FrontMatter extends Omit<Declared, 'editions' | 'symbols' | 'common'> {
  editions: EditionHeader[];
  symbols: Map<string, SymbolSpec>;
  file: string;
}

/** A clause's front matter, in its pack: enough to list and select it without reading its body. */
export interface Header extends FrontMatter {
  /** Those of its symbols that another clause supplies. */
  linked: (SymbolSpec & { link: Link })[];
  pack: Pack;
  files: PackFiles;
  source: string;
}

/** A copy with every key, in one order, as `uniform` makes of a symbol. */
export function uniformHeader(header: Header): Header {
  const every: { [Key in keyof Required<Header>]: Header[Key] } = {
    id: header.id,
    title: header.title,
    reference: header.reference,
    topic: header.topic,
    applies_to: header.applies_to,
    added_to: header.added_to,
    always: header.always,
    ship_types: header.ship_types,
    calculation: header.calculation,
    editions: header.editions,
    symbols: header.symbols,
    linked: header.linked,
    optional: header.optional,
    ranking: header.ranking,
    elements: header.elements,
    pack: header.pack,
    files: header.files,
    file: header.file,
    source: header.source,
  };
  return every;
}

export function servesType({ ship_types: types }: Header, shipType: string): boolean {
  return types?.includes(shipType) ?? true;
}

export function frontMatterOf(source: string): string | undefined {
  return /^---\n([\s\S]*?\n)---\n/.exec(source)?.[1];
}

export function readFrontMatter(
  file: string,
  source: string,
  pack: Pack,
  problems: Problems,
): FrontMatter | undefined {
  const frontMatter = frontMatterOf(source);
  if (!frontMatter)
    return problems.add(
      { kind: 'file', file, line: 1 },
      'a clause starts with front matter between "---" lines.',
    );
  const declared = readDeclared('header', frontMatter, file, 2, problems);
  if (!declared) return undefined;

  const complain: Complain = (path, message) => {
    const tree = parseTree(frontMatter, file, problems, 2);
    if (tree) problems.add(placeOf(tree, path), message);
  };
  const id = `${pack.id}/${basename(file, '.md')}`;
  if (declared.id !== id) complain(['id'], `the id must be "${id}", after the pack and the file.`);
  for (const type of declared.ship_types?.filter((type) => !pack.ship_types.includes(type)) ?? []) {
    complain(['ship_types'], `the pack has no ship type "${type}".${suggestion(type, pack.ship_types)}`);
  }
  const symbols = symbolsOf(declared, pack, complain);
  return { ...declared, editions: editionsOf(declared, pack, complain), symbols, file };
}

function symbolsOf(declared: Declared, pack: Pack, complain: Complain): Map<string, SymbolSpec> {
  const symbols = new Map<string, SymbolSpec>();
  for (const name of declared.common) {
    const symbol = pack.symbols.get(name);
    if (symbol) symbols.set(name, symbol);
    else
      complain(
        ['common'],
        `the pack has no common symbol "${name}".${suggestion(name, pack.symbols.keys())}`,
      );
  }
  for (const [name, symbol] of nameSymbols(declared.symbols)) {
    const twin = [...symbols.values()].find((other) => other.name === name || other.tex === symbol.tex);
    if (twin) complain(['symbols', name], `${name} cannot be told apart from the symbol ${twin.name} above.`);
    symbols.set(name, symbol);
  }
  for (const name of declared.optional.filter((name) => !symbols.has(name))) {
    complain(['optional'], `"${name}" is not a symbol of this clause.${suggestion(name, symbols.keys())}`);
  }
  for (const name of declared.elements?.stresses ?? []) {
    if (!unitsLike('N/mm2').includes(symbols.get(name)?.unit ?? ''))
      complain(['elements'], `"${name}" is not a stress of this clause.${suggestion(name, symbols.keys())}`);
  }
  return symbols;
}

function editionsOf(declared: Declared, pack: Pack, complain: Complain): EditionHeader[] {
  let { reference } = declared;
  return declared.editions.map((edition, index) => {
    const notice = pack.notices[edition.notice];
    const from = edition.from ?? '';
    if (!notice) {
      const advice = suggestion(edition.notice, Object.keys(pack.notices));
      complain(['editions', index, 'notice'], `the pack has no notice "${edition.notice}".${advice}`);
    }
    if (index > 0 && from <= (declared.editions[index - 1]?.from ?? '')) {
      complain(
        ['editions', index],
        'editions overlap: each after the first needs a later "from" than the one before.',
      );
    }
    reference = edition.reference ?? reference;
    const record: EditionRecord = {
      id: from || BASE_EDITION,
      notice: notice?.title ?? '',
      basis: edition.basis ?? notice?.basis ?? 'contract',
      early: !!from && (edition.early ?? notice?.early ?? false),
      inferred: !!from && (edition.inferred ?? notice?.inferred ?? false),
      deleted: edition.deleted,
      change: edition.change,
    };
    return { record, reference, from };
  });
}
