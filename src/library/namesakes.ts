// A yard's pack may declare an input whose name the built-in rules have taken since it was written.
import { groupBy } from '../record/lists.js';
import { rememberingFor } from '../runtime/memo.js';
import { clashOf } from './clashes.js';
import FIRST_INPUTS from './first-inputs.json' with { type: 'json' };
import type { Library } from './library.js';
import type { Pack } from './pack.js';
import { uniform, type SymbolSpec } from './symbol.js';

/** Each input by the key that gives it, as every clause that takes it declares it. */
export type Accepted = Map<string, SymbolSpec[]>;

/** By pack and then by kind, the names of the inputs of release 0.1.0. */
const FIRST: Partial<Record<string, Partial<Record<string, string>>>> = FIRST_INPUTS;
const BUILT_IN = 'builtin_';

/** What gives a built-in clause an input whose name is a yard's. */
export function builtInKey(name: string): string {
  return BUILT_IN + name;
}

/** The symbols that come from outside the package. */
export const ownSymbols = rememberingFor((library: Library): ReadonlySet<SymbolSpec> => {
  const packs = library.packs.filter(({ origin }) => origin);
  return new Set([...packs, ...library.headersIn(packs)].flatMap(({ symbols }) => [...symbols.values()]));
});

/** Whether release 0.1.0 took this input for the ship or a kind. No pack can be older than that use of the name. */
export function wasAlwaysTaken(name: string, owner: string, packs: readonly Pack[]): boolean {
  return packs.some(({ id }) => ` ${FIRST[id]?.[owner] ?? ''} `.includes(` ${name} `));
}

export function wasKind(owner: string, packs: readonly Pack[]): boolean {
  return packs.some(({ id }) => FIRST[id]?.[owner] !== undefined);
}

/** An input's key is its name, unless a yard's pack reads that otherwise and may have had it first. */
export function byKey(
  symbols: readonly SymbolSpec[],
  library: Library,
  isShared: (symbol: SymbolSpec) => boolean,
): Accepted {
  const own = ownSymbols(library);
  const distinct = [...new Set(symbols)];
  const yards = new Map(distinct.filter((symbol) => own.has(symbol)).map((symbol) => [symbol.name, symbol]));
  const keyed = distinct.map((symbol): [string, SymbolSpec] => {
    const { name, choices } = symbol;
    const yard = yards.get(name);
    if (!yard || own.has(symbol) || !clashOf([yard, symbol])) return [name, symbol];
    if (!isShared(symbol)) return [builtInKey(name), symbol];
    // A built-in input may have gained choices. Only those that the yard's clause knows can be given.
    const hasGrown = yard.choices?.every((choice) => choices?.includes(choice));
    return [name, hasGrown ? uniform({ ...symbol, choices: yard.choices }) : symbol];
  });
  const groups = groupBy(keyed, ([key]) => key);
  return new Map([...groups].map(([key, group]) => [key, group.map(([, symbol]) => symbol)]));
}

/** No built-in clause reads a value that was accepted for a yard's clauses alone. */
export function keyIn(accepted: Accepted, symbol: SymbolSpec, library: Library): string {
  const own = ownSymbols(library);
  const isYards = accepted.get(symbol.name)?.every((taker) => own.has(taker));
  return isYards && !own.has(symbol) ? builtInKey(symbol.name) : symbol.name;
}
