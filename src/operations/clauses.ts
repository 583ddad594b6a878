import type { Header } from '../library/header.js';
import type { Library } from '../library/library.js';
import type { Block, EditionRecord, PackOrigin, SymbolRecord } from '../record/clause.js';
import { openLibrary, type RulesOptions } from './open-library.js';

export interface ClauseSummary {
  id: string;
  title: string;
  /** As the newest edition numbers it. */
  reference: string;
  society: string;
  topic: string;
  /** Member kinds. */
  applies_to: string[];
  ship_types: string[];
  editions: (EditionRecord & { reference: string })[];
  /** Absent for a built-in clause. */
  origin?: PackOrigin;
}

export interface ClauseDetail extends ClauseSummary {
  /** Those of every edition. */
  inputs: SymbolRecord[];
  results: SymbolRecord[];
  /** The newest edition's. */
  body: Block[];
}

/** Lists the library, or those clauses in which every word of `search` occurs. */
export function clauses(search = '', options: RulesOptions = {}): ClauseSummary[] {
  return structuredClone(searchLibrary(openLibrary(options), search));
}

/** @internal */
export function searchLibrary(library: Library, search = ''): ClauseSummary[] {
  const words = search.toLowerCase().split(/\s+/);
  return library.headers.map(summarise).filter(({ id, title, topic, applies_to, editions }) => {
    const text = [id, title, topic, ...applies_to, ...editions.map(({ reference }) => reference)]
      .join(' ')
      .toLowerCase();
    return words.every((word) => text.includes(word));
  });
}

/** One clause, with its inputs. Throws an InputError where there is no such clause. */
export function clause(id: string, options: RulesOptions = {}): ClauseDetail {
  const found = openLibrary(options).clause(id);
  const symbols = found.editions.flatMap((edition) => edition.symbols);
  const withRole = (...roles: string[]): SymbolRecord[] => [
    ...new Map(
      symbols.filter(({ role }) => roles.includes(role)).map((symbol) => [symbol.name, symbol]),
    ).values(),
  ];
  const body =
    found.editions.findLast(({ record }) => !record.deleted)?.parts.map(({ block }) => block) ?? [];
  return structuredClone({
    ...summarise(found),
    inputs: withRole('ship', 'member'),
    results: withRole('result'),
    body,
  });
}

function summarise({
  id,
  title,
  reference,
  topic,
  applies_to,
  ship_types,
  editions,
  pack,
}: Header): ClauseSummary {
  return {
    id,
    title,
    reference: editions.at(-1)?.reference ?? reference,
    society: pack.society,
    topic,
    applies_to,
    ship_types: ship_types ?? pack.ship_types,
    editions: editions.map((edition) => ({ ...edition.record, reference: edition.reference })),
    ...(pack.origin && { origin: pack.origin }),
  };
}
