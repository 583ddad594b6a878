import type { Problems } from '../input/problems.js';
import { Catalogue, type Accepted } from '../library/catalogue.js';
import { clashOf } from '../library/clashes.js';
import type { Library } from '../library/library.js';
import { PACK_FILE, type Pack } from '../library/pack.js';
import { join } from 'node:path';

/** A design gives each input once, so every clause that takes it must read it in the same way. */
export function checkSharedInputs(pack: Pack, library: Library, problems: Problems): void {
  const check = (owner: string, accepted: Accepted): void => {
    for (const clash of [...accepted.values()].map(clashOf))
      if (clash) problems.add({ kind: 'file', file: join(pack.folder, PACK_FILE) }, `${owner} ${clash}`);
  };
  const societies = [pack.society, ...(pack.also_for ?? [])];
  const catalogues = pack.ship_types.flatMap((type) =>
    societies.map((society) => {
      const serves = (other: Pack): boolean =>
        (other.society === society || !!other.also_for?.includes(society)) && other.ship_types.includes(type);
      return new Catalogue(library, library.packs.filter(serves), type);
    }),
  );
  for (const catalogue of new Map(
    catalogues.map((each) => [each.headers.map(({ id }) => id).join(), each]),
  ).values()) {
    check("the ship's", catalogue.shipInputs());
    for (const kind of catalogue.kinds())
      if (bearsOn(pack, kind, catalogue)) check(`a ${kind}'s`, catalogue.memberInputs(kind));
  }
}

/** Finding a kind's inputs compiles its clauses, so the kinds that a pack has no say in are passed over. */
function bearsOn(pack: Pack, kind: string, catalogue: Catalogue): boolean {
  const { library } = catalogue;
  const declaring = [pack, ...library.headersIn([pack])];
  return (
    library.withSuppliers(catalogue.clausesFor(kind)).some((header) => header.pack === pack) ||
    declaring.some(({ symbols }) => [...symbols.values()].some(({ of }) => of === kind))
  );
}
