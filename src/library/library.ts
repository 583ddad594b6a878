import { argumentError, fileError, Problems } from '../input/problems.js';
import { suggestion } from '../input/suggest.js';
import { packagePath } from '../installation.js';
import { compileClause, placeOfClause, type Clause } from './clause.js';
import type { Header } from './header.js';
import { headersOf } from './pack-index.js';
import { readPacks, type Pack } from './pack.js';

export const BUILT_IN_PACKS = packagePath('clauses');

/** Every clause's front matter. A body and its function are read when first needed. */
export class Library {
  private readonly byId = new Map<string, Header>();
  private readonly compiled = new Map<string, Clause>();

  constructor(
    readonly packs: Pack[],
    readonly headers: Header[],
  ) {
    for (const header of headers) this.byId.set(header.id, header);
  }

  header(id: string): Header {
    const header = this.byId.get(id);
    if (header) return header;
    const inPack = this.headers.find((other) => other.id.endsWith(`/${id}`));
    throw argumentError(`There is no clause "${id}".${suggestion(inPack?.id ?? id, this.byId.keys())}`);
  }

  clause(id: string): Clause {
    const clause = this.compiled.get(id) ?? compileClause(this.header(id));
    this.compiled.set(id, clause);
    return clause;
  }

  /** These clauses and all that supply them, suppliers first. */
  withSuppliers(headers: readonly Header[]): Header[] {
    const ordered = new Set<Header>();
    const visit = (header: Header, waiting: Header[]): void => {
      if (waiting.includes(header))
        throw fileError(header.file, 'takes an input from itself, through other clauses.');
      if (ordered.has(header)) return;
      for (const { link } of header.symbols.values()) {
        if (link) visit(this.header(link.clause), [...waiting, header]);
      }
      ordered.add(header);
    };
    for (const header of headers) visit(header, []);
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

/** Throws whatever `problems` holds already, with what is wrong in the clauses' front matter. */
export function libraryOf(packs: Pack[], problems: Problems): Library {
  const headers = packs.flatMap((pack) => headersOf(pack, problems));
  problems.throwIfAny();
  checkLinks(headers, problems);
  problems.throwIfAny();
  return new Library(packs, headers);
}

function checkLinks(headers: Header[], problems: Problems): void {
  const byId = new Map(headers.map((header) => [header.id, header]));
  for (const header of headers) {
    const complain = (message: string): void => problems.add(placeOfClause(header), message);
    if (byId.get(header.id) !== header) complain(`another clause has the id "${header.id}".`);
    for (const symbol of header.symbols.values()) {
      const { link } = symbol;
      if (!link) continue;
      const supplier = byId.get(link.clause);
      const supplied = supplier?.symbols.get(link.name);
      if (!supplier)
        complain(
          `${symbol.name} comes from "${link.clause}", which is no clause.${suggestion(link.clause, byId.keys())}`,
        );
      else if (!supplied?.result)
        complain(
          `${symbol.name} comes from ${link.clause}, which marks no ${link.name} with "result: true".`,
        );
      else if (supplied.unit !== symbol.unit)
        complain(`${symbol.name} must have the unit that ${link.clause} gives it.`);
    }
  }
}
