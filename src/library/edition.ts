import { symbolsIn, type Expression } from '../formula/syntax.js';
import type { Problems } from '../input/problems.js';
import { suggestion } from '../input/suggest.js';
import type { SymbolRecord } from '../record/clause.js';
import { SHIP, type EditionHeader, type Header } from './header.js';
import { namesIn, namesRead, type Logic, type Part } from './part.js';
import { checkSectionInputs, treatmentNames } from './profile-inputs.js';
import type { SymbolSpec } from './symbol.js';

export type Definer = Extract<Logic, { gives: string[] }>;

/** A clause as it stands from one date. */
export interface Edition extends EditionHeader {
  parts: Part[];
  definers: Map<string, Definer>;
  inputs: SymbolSpec[];
  /** Always worked. Any other step is worked only when a criterion or the branch taken needs it. */
  results: string[];
  symbols: SymbolRecord[];
}

type Role = SymbolRecord['role'];

/** What the reading of an edition's formulas shows, as plain data. */
export interface EditionOutline extends EditionHeader {
  /** Of each symbol that it uses. */
  roles: Record<string, Role>;
  results: string[];
}

export function isDefined(role: Role): boolean {
  return role === 'result' || role === 'step';
}

export function assembleEdition(header: Header, outline: EditionOutline, body: Part[]): Edition {
  const { record, reference, from, roles, results } = outline;
  const parts = partsInForce(outline, body);
  const definers = new Map<string, Definer>();
  parts.forEach(({ logic }) => {
    if ('gives' in logic) logic.gives.forEach((name) => definers.set(name, logic));
  });
  const inputs: SymbolSpec[] = [];
  const symbols: SymbolRecord[] = [];
  header.symbols.forEach((symbol, name) => {
    const role = Object.hasOwn(roles, name) && roles[name];
    if (!role) return;
    symbols.push(recordOf(symbol, role, header));
    if (!isDefined(role)) inputs.push(symbol);
  });
  return { record, reference, from, parts, definers, results, inputs, symbols };
}

function partsInForce(edition: EditionHeader, body: Part[]): Part[] {
  const inForce = ({ from = '', before }: Part): boolean =>
    from <= edition.from && (!before || edition.from < before);
  return edition.record.deleted ? [] : body.filter(inForce);
}

export function outlineEdition(
  header: Header,
  edition: EditionHeader,
  body: Part[],
  defaults: Map<string, Expression>,
  problems: Problems,
): EditionOutline {
  const parts = partsInForce(edition, body);
  const definers = definersOf(parts, header, edition, problems);

  const usedBy = (logics: Logic[]): Set<string> => new Set(logics.flatMap(namesRead));
  const used = usedBy(parts.map(({ logic }) => logic));
  checkSectionInputs(header, problems);
  const treatments = [...header.symbols.values()]
    .filter(({ name }) => used.has(name))
    .flatMap((symbol) => [...treatmentNames(symbol), ...(symbol.with ?? [])]);
  for (const name of treatments) used.add(name);
  for (const [name, fallback] of defaults)
    if (used.has(name)) symbolsIn(fallback).forEach((other) => used.add(other));
  const feedsSteps = usedBy([...definers.values()]);

  const symbols = [...header.symbols.values()].filter(({ name }) => used.has(name) || definers.has(name));
  const demanded = usedBy(
    parts.flatMap(({ logic }) => (logic.type === 'warning' || logic.type === 'plot' ? [] : logic)),
  );
  const results = symbols
    .filter(
      ({ name, result }) =>
        definers.has(name) && (result || !(demanded.has(name) || treatments.includes(name))),
    )
    .map(({ name }) => name);
  const roleOf = ({ name, of, result }: SymbolSpec): Role =>
    !definers.has(name)
      ? of === SHIP
        ? 'ship'
        : 'member'
      : result || !(feedsSteps.has(name) || treatments.includes(name))
        ? 'result'
        : 'step';

  for (const { logic, place } of parts) {
    for (const name of namesIn(logic).filter((name) => !symbols.some((symbol) => symbol.name === name))) {
      problems.add(place, `"${name}" is not a symbol of the ${edition.record.id} edition.`);
    }
    if ('gives' in logic && dependsOnItself(logic, definers))
      problems.add(place, `${logic.gives.join(', ')} depends on itself.`);
  }
  const roles = Object.fromEntries(symbols.map((symbol) => [symbol.name, roleOf(symbol)]));
  return { ...edition, roles, results };
}

function definersOf(
  parts: Part[],
  header: Header,
  edition: EditionHeader,
  problems: Problems,
): Map<string, Definer> {
  const definers = new Map<string, Definer>();
  for (const { logic, place } of parts) {
    if (!('gives' in logic)) continue;
    for (const name of [...logic.gives, ...namesRead(logic)]) {
      if (!header.symbols.has(name))
        problems.add(place, `"${name}" is not a declared symbol.${suggestion(name, header.symbols.keys())}`);
    }
    for (const name of logic.gives) {
      if (definers.has(name))
        problems.add(
          place,
          `${name} is defined twice in the ${edition.record.id} edition: the dates overlap.`,
        );
      definers.set(name, logic);
    }
  }
  return definers;
}

function dependsOnItself(start: Definer, definers: Map<string, Definer>): boolean {
  const needs = (definer: Definer): Definer[] =>
    namesRead(definer).flatMap((name) => definers.get(name) ?? []);
  const reached = new Set(needs(start));
  for (const definer of reached) needs(definer).forEach((next) => reached.add(next));
  return reached.has(start);
}

function recordOf(symbol: SymbolSpec, role: Role, header: Header): SymbolRecord {
  const { name, tex, means, unit, decimals, choices } = symbol;
  const optional = header.optional.includes(name) || undefined;
  const owner = role === 'member' && symbol.of !== 'member' ? symbol.of : undefined;
  return {
    name,
    tex,
    means,
    unit,
    role,
    owner,
    decimals,
    choices,
    optional,
    default: symbol.default,
    from: symbol.link?.clause,
    section: symbol.section,
  };
}
