// A yard's pack may use a name that the built-in rules have taken since it was written.
import { join } from 'node:path';
import { Problems } from '../input/problems.js';
import type { Catalogue } from '../library/catalogue.js';
import { clashOf, formOf } from '../library/clashes.js';
import { isDrawnKind, REQUIRED_KEYS } from '../library/drawn-kinds.js';
import { SHIP } from '../library/header.js';
import { builtInKey, ownSymbols } from '../library/namesakes.js';
import { PACK_FILE } from '../library/pack.js';
import type { SymbolSpec } from '../library/symbol.js';
import type { Givens, Member } from './design.js';
import type { Context } from './grid.js';

/** The kinds that a design's own packs may have a say in: those of its members, and any that FE results may add. */
export function kindsIn(members: readonly Member[], hasResults: boolean, catalogue: Catalogue): string[] {
  const ofElements = catalogue.headers.filter(({ elements }) => hasResults && elements);
  const kinds = [
    ...members.map(({ record }) => record.kind),
    ...ofElements.flatMap((each) => each.applies_to),
  ];
  return [...new Set(kinds)].filter(Boolean);
}

/** The catalogue by which to read the design again, where it means something else by a kind than a drawing does. */
export function fittedTo(members: readonly Member[], catalogue: Catalogue): Catalogue {
  const typed = catalogue.packs.some(({ origin }) => origin) ? typedKinds(members, catalogue) : [];
  const foreign = [...new Set(members.map(({ record }) => record.kind))].filter(
    (kind) =>
      kind && !isDrawnKind(kind) && !catalogue.isOwner(kind) && catalogue.clausesFor(kind).length === 0,
  );
  return typed.length + foreign.length > 0 ? catalogue.with({ typed, foreign }) : catalogue;
}

/** The names of drawn kinds that its own packs use for typed members. There are none in a design that draws. */
function typedKinds(members: readonly Member[], { packs, library }: Catalogue): string[] {
  const named = packs
    .filter(({ origin }) => origin)
    .flatMap((pack) => {
      const headers = library.headersIn([pack]);
      const symbols = [pack, ...headers].flatMap((each) => [...each.symbols.values()]);
      if (symbols.some(({ drawn, across }) => drawn ?? across)) return [];
      return [...headers.flatMap(({ applies_to }) => applies_to), ...symbols.map(({ of }) => of)];
    });
  const namesakes = members.filter(({ record }) => isDrawnKind(record.kind));
  const draws = ({ record: { kind }, inputs }: Member): boolean =>
    !named.includes(kind) || (kind === 'strake' && REQUIRED_KEYS.strake.every((key) => inputs.has(key)));
  return namesakes.length === 0 || namesakes.some(draws) ? [] : [...new Set(named)].filter(isDrawnKind);
}

/** Nothing shows that a yard's packs were linted, and an input that is read in two units would pass wrongly. */
export function refuseClashes(kinds: readonly string[], catalogue: Catalogue): void {
  const own = catalogue.packs.filter(({ origin }) => origin);
  if (own.length === 0) return;
  const problems = new Problems();
  for (const owner of [SHIP, ...kinds]) {
    for (const symbols of catalogue.inputsOf(owner).values()) {
      const clash = clashOf(symbols);
      if (!clash) continue;
      const declares = ({ symbols: declared }: { symbols: Map<string, SymbolSpec> }): boolean =>
        symbols.some((symbol) => declared.get(symbol.name) === symbol);
      const pack =
        own.find((each) => [each, ...catalogue.library.headersIn([each])].some(declares)) ?? own[0];
      problems.add(
        { kind: 'file', file: join(pack?.folder ?? '', PACK_FILE) },
        `${whose(owner)} ${clash} Give yours another name, or declare it alike.`,
      );
    }
  }
  problems.throwIfAny();
}

/** Says how each given input was read, where a yard's clause and a later built-in one may mean two things by it. */
export function reviewNamesakes(particulars: Givens, members: readonly Member[], context: Context): void {
  if (ownSymbols(context.catalogue.library).size === 0) return;
  const said = new Set<string>();
  review(SHIP, particulars, said, context);
  for (const { record, inputs } of members) review(record.kind, inputs, said, context);
}

function review(owner: string, inputs: Givens, said: Set<string>, { catalogue, doubts }: Context): void {
  const own = ownSymbols(catalogue.library);
  const accepted = catalogue.inputsOf(owner);
  for (const [name, { origin }] of inputs) {
    const subject = `${whose(owner)} ${name}`;
    if (said.has(subject) || inputs.has(builtInKey(name))) continue;
    said.add(subject);
    const takers = accepted.get(name) ?? [];
    const [apart] = accepted.get(builtInKey(name)) ?? [];
    const [yard, sharer] = [takers.find((each) => own.has(each)), takers.find((each) => !own.has(each))];
    const isMeant = ({ means }: SymbolSpec): boolean =>
      takers.some((each) => !own.has(each) && each.means === means);
    if (yard && apart)
      doubts.add(
        origin,
        `${subject} is read as ${formOf(yard)}, by your own clauses alone. The built-in rules have another ${name}, "${apart.means}", ${formOf(apart)}. Where they need it, give it as ${builtInKey(name)}.`,
      );
    else if (yard && sharer && !isMeant(yard) && !catalogue.isShared(name, owner))
      doubts.add(
        origin,
        `${subject} is "${yard.means}" in your own rules, and the built-in ones read it too, as "${sharer.means}". If these are two things, rename yours. If not, word its "means" alike.`,
      );
  }
}

function whose(owner: string): string {
  return owner === SHIP ? "the ship's" : `a ${owner}'s`;
}
