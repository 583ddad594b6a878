import { SHIP, type Header } from './header.js';
import type { Library } from './library.js';
import type { Pack } from './pack.js';
import type { SymbolSpec } from './symbol.js';

/** Each input by name, as every clause that takes it declares it. */
export type Accepted = Map<string, SymbolSpec[]>;

/** What a design may name, for the packs that serve one society and ship type. */
export class Catalogue {
  readonly headers: Header[];
  private readonly byKind = new Map<string, Accepted>();

  constructor(
    readonly library: Library,
    readonly packs: Pack[],
  ) {
    this.headers = library.headers.filter(({ pack }) => packs.includes(pack));
  }

  kinds(): string[] {
    return [...new Set(this.headers.flatMap((header) => header.applies_to))].filter((kind) => kind !== SHIP).sort();
  }

  topics(): string[] {
    return [...new Set(this.headers.map(({ topic }) => topic))];
  }

  clausesFor(kind: string): Header[] {
    return this.headers.filter((header) => header.applies_to.includes(kind));
  }

  shipInputs(): Accepted {
    const declared = [...this.packs, ...this.library.withSuppliers(this.headers)].flatMap(({ symbols }) => [...symbols.values()]);
    return byName(declared.filter(({ of }) => of === 'ship'));
  }

  memberInputs(kind: string): Accepted {
    const accepted = this.byKind.get(kind) ?? byName(inputsOf(this.library, this.clausesFor(kind)).filter(({ of }) => of === 'member'));
    this.byKind.set(kind, accepted);
    return accepted;
  }
}

/** The inputs of these clauses and of their suppliers, in any edition. */
export function inputsOf(library: Library, headers: readonly Header[]): SymbolSpec[] {
  return library.withSuppliers(headers).flatMap(({ id }) => library.clause(id).editions.flatMap(({ inputs }) => inputs));
}

export function byName(symbols: readonly SymbolSpec[]): Accepted {
  const accepted: Accepted = new Map();
  for (const symbol of new Set(symbols)) accepted.set(symbol.name, [...(accepted.get(symbol.name) ?? []), symbol]);
  return accepted;
}
