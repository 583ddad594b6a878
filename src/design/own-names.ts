// A yard's pack may use a name that the built-in rules have taken since it was written.
import { join } from 'node:path';
import { Problems } from '../input/problems.js';
import type { Accepted, Catalogue } from '../library/catalogue.js';
import { cautionsOf } from '../library/cautions.js';
import { clashOf } from '../library/clashes.js';
import { isDrawnKind, REQUIRED_KEYS } from '../library/drawn-kinds.js';
import { SHIP } from '../library/header.js';
import { PACK_FILE } from '../library/pack.js';
import { linkTo, type SymbolSpec } from '../library/symbol.js';
import type { Member } from './design.js';

/** The kinds that a design's own packs may have a say in: those of its members, and any that FE results may add. */
export function kindsIn(members: readonly Member[], hasResults: boolean, catalogue: Catalogue): string[] {
  const ofElements = catalogue.headers.filter(({ elements }) => hasResults && elements);
  const kinds = [
    ...members.map(({ record }) => record.kind),
    ...ofElements.flatMap((each) => each.applies_to),
  ];
  return [...new Set(kinds)].filter(Boolean);
}

/** The catalogue by which to read the design again, where its own packs mean something else by a name. */
export function fittedTo(
  members: readonly Member[],
  kinds: readonly string[],
  topics: readonly string[],
  catalogue: Catalogue,
): Catalogue {
  if (!catalogue.packs.some(({ origin }) => origin)) return catalogue;
  const typed = typedKinds(members, catalogue);
  const named = typed.length > 0 ? catalogue.with({ typed }) : catalogue;
  const idle = idleRivals(kinds, topics, named);
  return idle.length > 0 ? named.with({ idle }) : named;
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

/** Of the declarations that clash, those in clauses that cannot be worked for these kinds and named topics. */
function idleRivals(kinds: readonly string[], named: readonly string[], catalogue: Catalogue): SymbolSpec[] {
  const { library, packs } = catalogue;
  const clashing = inputsBy(kinds, catalogue).flatMap(([, inputs]) => [...inputs.values()].filter(clashOf));
  if (clashing.length === 0) return [];
  const calledOn = packs.flatMap((pack) => [
    ...cautionsOf(pack).demands.map(({ clause }) => clause),
    ...(kinds.some((kind) => catalogue.isDrawn(kind)) ? Object.values(pack.hull_girder ?? {}) : []),
    ...(pack.beyond?.applies_to.some((kind) => kinds.includes(kind)) ? [pack.beyond.clause] : []),
  ]);
  const ofMembers = kinds.flatMap((kind) => catalogue.clausesFor(kind));
  const topics = new Set([...named, ...ofMembers.map(({ topic }) => topic)]);
  const workable = library.withSuppliers([
    ...ofMembers,
    ...catalogue.clausesFor(SHIP).filter(({ topic, always }) => topics.has(topic) || always),
    ...calledOn.map((link) => library.header(linkTo(link).clause)),
  ]);
  const isLive = (symbol: SymbolSpec): boolean =>
    symbol.of === 'member' || workable.some(({ symbols }) => symbols.get(symbol.name) === symbol);
  // Where none is live the value is not used, and any one may read it.
  return clashing.flatMap((rivals) =>
    rivals.some(isLive) ? rivals.filter((each) => !isLive(each)) : rivals.slice(0, -1),
  );
}

/** Nothing shows that a yard's packs were linted, and an input that is read in two units would pass wrongly. */
export function refuseClashes(kinds: readonly string[], catalogue: Catalogue): void {
  const own = catalogue.packs.filter(({ origin }) => origin);
  if (own.length === 0) return;
  const problems = new Problems();
  for (const [owner, inputs] of inputsBy(kinds, catalogue)) {
    for (const symbols of inputs.values()) {
      const clash = clashOf(symbols);
      if (!clash) continue;
      const declares = ({ symbols: declared }: { symbols: Map<string, SymbolSpec> }): boolean =>
        symbols.some((symbol) => declared.get(symbol.name) === symbol);
      const pack =
        own.find((each) => [each, ...catalogue.library.headersIn([each])].some(declares)) ?? own[0];
      problems.add(
        { kind: 'file', file: join(pack?.folder ?? '', PACK_FILE) },
        `${owner} ${clash} Give yours another name, or declare it alike.`,
      );
    }
  }
  problems.throwIfAny();
}

function inputsBy(kinds: readonly string[], catalogue: Catalogue): [owner: string, Accepted][] {
  return [
    ["the ship's", catalogue.shipInputs()],
    ...kinds.map((kind): [string, Accepted] => [`a ${kind}'s`, catalogue.memberInputs(kind)]),
  ];
}
