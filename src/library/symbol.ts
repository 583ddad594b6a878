import { texOfName } from '../formula/notation.js';
import type { Declared } from './schemas.js';

type DeclaredSymbols = Declared<'header'>['symbols'];

export interface Link {
  clause: string;
  name: string;
}

export type SymbolSpec = DeclaredSymbols[string] & { name: string; tex: string; link?: Link };

export function nameSymbols(declared: DeclaredSymbols): Map<string, SymbolSpec> {
  return new Map(
    Object.entries(declared).map(([name, spec]) => [
      name,
      { ...spec, name, tex: spec.tex ?? texOfName(name), link: linkOf(name, spec.from) },
    ]),
  );
}

/** `from: pack/clause` takes the result of the same name, and `from: pack/clause#name` another. */
function linkOf(own: string, from: string | undefined): Link | undefined {
  if (!from) return undefined;
  const [clause = '', name = own] = from.split('#');
  return { clause, name };
}

/** The limit of its own that a number breaks, such as "above 0". */
export function brokenBound(symbol: SymbolSpec, value: number): string | undefined {
  if (symbol.above !== undefined && value <= symbol.above) return `above ${symbol.above}`;
  if (symbol.min !== undefined && value < symbol.min) return `at least ${symbol.min}`;
  if (symbol.below !== undefined && value >= symbol.below) return `below ${symbol.below}`;
  if (symbol.max !== undefined && value > symbol.max) return `at most ${symbol.max}`;
  return symbol.integer && !Number.isInteger(value) ? 'a whole number' : undefined;
}
