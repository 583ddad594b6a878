import { argumentError, fileError, Problems } from '../input/problems.js';
import { suggestion } from '../input/suggest.js';
import { packagePath } from '../runtime/installation.js';
import { compileClause, declaresOnly, type Clause } from './clause.js';
import type { Header } from './header.js';
import { checkLinks } from './links.js';
import { headersOf } from './pack-index.js';
import { readPacks, type Pack } from './pack.js';
import type { SymbolSpec } from './symbol.js';

export const BUILT_IN_PACKS = packagePath('clauses');

/** Rule packs. A pack's front matter, and a clause's body and function, are each read when first needed. */
export class Library {
  private readonly byPack = new Map<Pack, Header[]>();
  private readonly byId = new Map<string, Header>();
  private readonly compiled = new Map<string, Clause>();

  constructor(readonly packs: Pack[]) {}

  get headers(): Header[] {
    return this.headersIn(this.packs);
  }

  /** Throws whatever `problems` holds already, with what is wrong in the clauses' front matter. */
  headersIn(packs: readonly Pack[], problems = new Problems()): Header[] {
    const read = packs
      .filter((pack) => !this.byPack.has(pack))
      .map((pack) => ({ pack, headers: headersOf(pack, problems) }));
    problems.throwIfAny();
    for (const { pack, headers } of read) {
      this.byPack.set(pack, headers);
      for (const header of headers) this.byId.set(header.id, header);
    }
    try {
      for (const { headers } of read) checkLinks(headers, this, problems);
      problems.throwIfAny();
    } catch (error) {
      // Whoever asks next must be refused as well.
      for (const known of [this.byPack, this.byId, this.compiled]) known.clear();
      throw error;
    }
    return packs.flatMap((pack) => this.byPack.get(pack) ?? []);
  }

  find(id: string): Header | undefined {
    const known = this.byId.get(id);
    if (known) return known;
    this.headersIn(this.packs.filter((pack) => id.startsWith(`${pack.id}/`)));
    return this.byId.get(id);
  }

  header(id: string): Header {
    const header = this.find(id);
    if (header) return header;
    const ids = this.headers.map((other) => other.id);
    const inPack = ids.find((other) => other.endsWith(`/${id}`));
    throw argumentError(`There is no clause "${id}".${suggestion(inPack ?? id, ids)}`);
  }

  clause(id: string): Clause {
    let clause = this.compiled.get(id);
    if (!clause) this.compiled.set(id, (clause = compileClause(this.header(id))));
    return clause;
  }

  /** Whether a clause only says what is not checked. One that names a function is not read to find that out. */
  declaresOnly({ id, calculation }: Header): boolean {
    return !calculation && declaresOnly(this.clause(id));
  }

  /** These clauses and all that supply them, suppliers first. */
  withSuppliers(headers: readonly Header[], follows?: (symbol: SymbolSpec) => boolean): Header[] {
    const ordered = new Set<Header>();
    const waiting = new Set<Header>();
    const visit = (header: Header): void => {
      if (ordered.has(header)) return;
      if (waiting.has(header))
        throw fileError(header.file, 'takes an input from itself, through other clauses.');
      waiting.add(header);
      header.linked.forEach((symbol) => {
        if (follows?.(symbol) ?? true) visit(this.header(symbol.link.clause));
      });
      ordered.add(header);
    };
    headers.forEach(visit);
    return [...ordered];
  }
}

/** Where two folders hold a pack of the same id, the first is taken. */
export function loadLibrary(folders: readonly string[] = [BUILT_IN_PACKS]): Library {
  const problems = new Problems();
  const packs = readPacks(folders, problems).filter(
    (pack, index, all) => all.findIndex(({ id }) => id === pack.id) === index,
  );
  return libraryOf(packs, problems);
}

/** The built-in packs were checked when they were built, so a run reads only those that it needs. */
export function builtInLibrary(): Library {
  const problems = new Problems();
  const packs = readPacks([BUILT_IN_PACKS], problems);
  problems.throwIfAny();
  return new Library(packs);
}

/** Reads every pack now, so that all their faults are reported at once, with whatever `problems` holds already. */
export function libraryOf(packs: Pack[], problems: Problems): Library {
  const library = new Library(packs);
  library.headersIn(packs, problems);
  return library;
}
