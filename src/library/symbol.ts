import { texOfName } from '../formula/notation.js';
import type { Declared } from './schemas.js';

type DeclaredSymbols = Declared<'header'>['symbols'];

export interface Link {
  clause: string;
  name: string;
}

export type SymbolSpec = DeclaredSymbols[string] & {
  name: string;
  tex: string;
  link?: Link;
  /** For an input that is the id of another member: that member's kind. */
  names?: string;
};

export function nameSymbols(declared: DeclaredSymbols): Map<string, SymbolSpec> {
  return new Map(
    Object.entries(declared).map(([name, spec]) => [
      name,
      uniform({
        ...spec,
        name,
        tex: spec.tex ?? texOfName(name),
        link: spec.from ? linkTo(spec.from, name) : undefined,
      }),
    ]),
  );
}

/** With every key, in one order. Symbols are read in the innermost loops, and objects of one shape are read fastest. */
export function uniform(symbol: SymbolSpec): SymbolSpec {
  const every: Record<keyof SymbolSpec, unknown> = {
    name: undefined,
    tex: undefined,
    link: undefined,
    means: undefined,
    unit: undefined,
    of: undefined,
    above: undefined,
    min: undefined,
    below: undefined,
    max: undefined,
    integer: undefined,
    list: undefined,
    choices: undefined,
    each: undefined,
    gather: undefined,
    default: undefined,
    from: undefined,
    onerous: undefined,
    section: undefined,
    deduct: undefined,
    deduct_plate: undefined,
    breadth: undefined,
    usual: undefined,
    drawn: undefined,
    as: undefined,
    with: undefined,
    across: undefined,
    take: undefined,
    only: undefined,
    over: undefined,
    typed: undefined,
    names: undefined,
    result: undefined,
    decimals: undefined,
  };
  return Object.assign(every, symbol);
}

/** `from: pack/clause` takes the result of the same name, and `from: pack/clause#name` another. */
export function linkTo(from: string, own = ''): Link {
  const [clause = '', name = own] = from.split('#');
  return { clause, name };
}

/** Whether its supplier serves a member of these kinds. A lone calculation has none. */
export function isSupplied(
  { only, typed }: SymbolSpec,
  kinds: readonly string[] | undefined,
  isDrawn: boolean,
): boolean {
  return (isDrawn || typed !== false) && (!only || only.some((kind) => kinds?.includes(kind)));
}

/** The limit of its own that a number breaks, such as "above 0". */
export function brokenBound(symbol: SymbolSpec, value: number): string | undefined {
  if (symbol.above !== undefined && value <= symbol.above) return `above ${symbol.above}`;
  if (symbol.min !== undefined && value < symbol.min) return `at least ${symbol.min}`;
  if (symbol.below !== undefined && value >= symbol.below) return `below ${symbol.below}`;
  if (symbol.max !== undefined && value > symbol.max) return `at most ${symbol.max}`;
  return symbol.integer && !Number.isInteger(value) ? 'a whole number' : undefined;
}
