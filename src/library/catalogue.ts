import { groupBy } from '../record/lists.js';
import { beyondInput } from './drawn-inputs.js';
import {
  DRAWN_KEYS,
  DRAWN_KINDS,
  isDrawnKind,
  kindsLike,
  kindsOf,
  type DrawnKind,
  type Kinded,
} from './drawn-kinds.js';
import { servesType, SHIP, SHIP_TYPE, type Header } from './header.js';
import type { Library } from './library.js';
import { byKey, keyIn, ownSymbols, wasAlwaysTaken, wasKind, type Accepted } from './namesakes.js';
import type { Pack } from './pack.js';
import { withDesignations } from './profile-inputs.js';
import { isSupplied, linkTo, type SymbolSpec } from './symbol.js';

export type { Accepted };

const KINDS_OF_DRAWING = new Set(DRAWN_KINDS.flatMap(kindsLike));
const KEYS_BY_NAME = new Map(
  Object.entries(DRAWN_KEYS).map(([kind, keys]) => [kind, groupBy(keys, ({ name }) => name)]),
);

/** How one design takes the packs, where not as they stand. */
interface Reading {
  setAside: readonly Header[];
  /** Names of drawn kinds that stand for typed members of a yard's own packs. */
  typed: readonly string[];
  /** Kinds that the design types, though all their clauses are for other ships. */
  foreign: readonly string[];
}

/** What a design may name, for the packs that serve one society and ship type. */
export class Catalogue {
  readonly headers: Header[];
  private allKinds?: string[];
  private heldForOthers?: SymbolSpec[];
  private ofShip?: Accepted;
  private readonly byKinds = new Map<string, readonly Header[]>();
  private readonly byKind = new Map<string, Accepted>();

  constructor(
    readonly library: Library,
    readonly packs: Pack[],
    private readonly shipType?: string,
    private readonly reading: Reading = { setAside: [], typed: [], foreign: [] },
  ) {
    // A typed member is told that a clause is for other ships. To a drawing, such a clause is simply not there.
    this.headers = library
      .headersIn(packs)
      .filter((header) => this.serves(header) || !header.applies_to.every((kind) => this.isOfDrawing(kind)))
      .filter((header) => !reading.setAside.includes(header));
  }

  /** As it was before these clauses were written. */
  without(headers: readonly Header[]): Catalogue {
    return this.with({ setAside: [...this.reading.setAside, ...headers] });
  }

  with(changes: Partial<Reading>): Catalogue {
    return new Catalogue(this.library, this.packs, this.shipType, { ...this.reading, ...changes });
  }

  isDrawn(kind: string): kind is DrawnKind {
    return isDrawnKind(kind) && !this.reading.typed.includes(kind);
  }

  kinds(): string[] {
    if (this.allKinds) return this.allKinds;
    const owners = this.held().map(({ of }) => of);
    const kinds = new Set([
      ...this.library
        .headersIn(this.packs)
        .filter((header) => !this.reading.setAside.includes(header))
        .flatMap((header) => header.applies_to),
      ...owners,
      ...DRAWN_KINDS,
    ]);
    return (this.allKinds = [...kinds].filter((kind) => kind !== SHIP && kind !== 'member').sort());
  }

  topics(): string[] {
    return [...new Set(this.headers.map(({ topic }) => topic))];
  }

  /** The clauses of one member, or those that some member of a kind may have. */
  clausesFor(member: string | Kinded): readonly Header[] {
    const kinds = typeof member === 'string' ? this.kindsLike(member) : kindsOf(member);
    const known = this.byKinds.get(kinds.join());
    if (known) return known;
    const isTyped = !kinds.some((kind) => this.isOfDrawing(kind));
    const isYards = kinds.some((kind) => this.reading.typed.includes(kind));
    const isNamed = (kind: string): boolean => kinds.includes(kind);
    const clauses = this.headers.filter(
      (header) =>
        header.applies_to.some(isNamed) &&
        (isTyped || this.serves(header)) &&
        (!isYards || header.pack.origin),
    );
    this.byKinds.set(kinds.join(), clauses);
    return clauses;
  }

  shipInputs(): Accepted {
    const isInput = (symbol: SymbolSpec): boolean =>
      symbol.of === SHIP && (symbol.name !== SHIP_TYPE || ownSymbols(this.library).has(symbol));
    return (this.ofShip ??= this.byKey(SHIP, this.held().filter(isInput)));
  }

  /** Its clauses' inputs, and those that it holds for the members that are part of it. */
  memberInputs(kind: string): Accepted {
    const known = this.byKind.get(kind);
    if (known) return known;
    const kinds = this.kindsLike(kind);
    const isWorkedElsewhere = ({ applies_to }: Header): boolean =>
      !applies_to.some((other) => kinds.includes(other)) &&
      (applies_to.some((other) => this.isOwner(other)) ||
        (applies_to.length > 0 && applies_to.every((other) => this.isDrawn(other))));
    const beyond = this.packs.flatMap((pack) => (pack.beyond?.applies_to.includes(kind) ? pack.beyond : []));
    const finders = beyond.map(({ clause }) => this.library.header(linkTo(clause).clause));
    const mine = this.library
      .withSuppliers([...this.clausesFor(kind), ...finders], (symbol) =>
        isSupplied(symbol, kinds, this.isDrawn(kind)),
      )
      .filter((each) => !isWorkedElsewhere(each));
    const own = mine.flatMap(({ id }) => this.library.clause(id).editions.flatMap(({ inputs }) => inputs));
    const inputs = [
      ...withDesignations(own.filter(({ of }) => of === 'member')),
      ...this.held().filter(({ of }) => kinds.includes(of)),
      ...beyond.map(({ kind: other }) => beyondInput(other)),
    ];
    const accepted = this.byKey(
      kind,
      this.isDrawn(kind)
        ? afterKeys(DRAWN_KEYS[kind], inputs)
        : inputs.filter(({ typed, drawn }) => typed !== false || !drawn),
    );
    this.byKind.set(kind, accepted);
    return accepted;
  }

  /** The same, for a member that gives these. One that is only drawn is read without compiling any clause. */
  inputsFor(kind: string, names: Iterable<string>): Accepted {
    const keys = this.isDrawn(kind) && KEYS_BY_NAME.get(kind);
    return keys && [...names].every((name) => keys.has(name)) ? keys : this.memberInputs(kind);
  }

  /** Of the ship, or of a kind of member. */
  inputsOf(owner: string): Accepted {
    return owner === SHIP ? this.shipInputs() : this.memberInputs(owner);
  }

  /** The key under which the ship, or a member of a kind, gives an input. */
  readonly keyOf = (symbol: SymbolSpec, owner: string): string =>
    ownSymbols(this.library).size > 0 ? keyIn(this.inputsOf(owner), symbol, this.library) : symbol.name;

  /** Whether a yard's input of this name can only have been meant as the built-in one. */
  isShared(name: string, owner: string): boolean {
    return this.isDrawn(owner) || wasAlwaysTaken(name, owner, this.packs);
  }

  /** Whether a table of this kind may be older than the input, and so mean something else by its name. */
  isLater(name: string, owner: string): boolean {
    if (this.isShared(name, owner)) return false;
    const own = ownSymbols(this.library);
    const isOwn = (symbols: readonly SymbolSpec[] = []): boolean => symbols.some((symbol) => own.has(symbol));
    const inputs = this.inputsOf(owner);
    const isOld = wasKind(owner, this.packs) || [...inputs.values()].some(isOwn);
    return isOld && inputs.has(name) && !isOwn(inputs.get(name));
  }

  /** Whether other members can be part of a member of this kind. */
  isOwner(kind: string): boolean {
    if (this.kindsLike(kind).length > 1) return true;
    return this.held().some(({ of }) => of === kind);
  }

  private byKey(owner: string, symbols: readonly SymbolSpec[]): Accepted {
    return byKey(symbols, this.library, ({ name }) => this.isShared(name, owner));
  }

  private kindsLike(kind: string): string[] {
    return this.isDrawn(kind) ? kindsLike(kind) : [kind];
  }

  private isOfDrawing(kind: string): boolean {
    return (
      KINDS_OF_DRAWING.has(kind) && !this.reading.typed.includes(kind) && !this.reading.foreign.includes(kind)
    );
  }

  private serves(header: Header): boolean {
    return !this.shipType || servesType(header, this.shipType);
  }

  /** The symbols that belong to the ship, or to a member that others are part of. */
  private held(): SymbolSpec[] {
    if (this.heldForOthers) return this.heldForOthers;
    const held = new Set<SymbolSpec>();
    const note = (symbol: SymbolSpec): unknown => symbol.of === 'member' || held.add(symbol);
    for (const { symbols } of [...this.packs, ...this.library.withSuppliers(this.headers)])
      symbols.forEach(note);
    return (this.heldForOthers = [...held]);
  }
}

/** A key's number must also suit each clause that takes it by name. Its choices are the drawing's alone. */
function afterKeys(keys: readonly SymbolSpec[], inputs: readonly SymbolSpec[]): SymbolSpec[] {
  const isHidden = ({ name, drawn }: SymbolSpec): boolean =>
    keys.some((key) => key.name === name && (drawn ?? key.choices));
  return [...keys, ...inputs.filter((input) => !isHidden(input))];
}

/** The inputs of these clauses and of their suppliers, in any edition. */
export function inputsOf(library: Library, headers: readonly Header[]): SymbolSpec[] {
  return withDesignations(
    library
      .withSuppliers(headers, (symbol) => isSupplied(symbol, undefined, false))
      .flatMap(({ id }) => library.clause(id).editions.flatMap(({ inputs }) => inputs)),
  );
}

/** For one clause with no design round it, where the ship's inputs and the member's stand together. */
export function loneInputs(library: Library, header: Header): Accepted {
  const isShared = ({ name, of }: SymbolSpec): boolean => {
    const packs = library.withSuppliers([header]).map(({ pack }) => pack);
    return (of === 'member' ? header.applies_to : [of]).some((owner) => wasAlwaysTaken(name, owner, packs));
  };
  return byKey(inputsOf(library, [header]), library, isShared);
}

/** What `Catalogue.keyOf` is to a design. */
export function loneKeys(library: Library, clause: string): ((symbol: SymbolSpec) => string) | undefined {
  if (ownSymbols(library).size === 0) return undefined;
  const accepted = loneInputs(library, library.header(clause));
  return (symbol) => keyIn(accepted, symbol, library);
}
