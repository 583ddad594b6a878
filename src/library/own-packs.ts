import { realpathSync } from 'node:fs';
import { Problems } from '../input/problems.js';
import type { ShipIdentity } from '../record/record.js';
import { BUILT_IN_PACKS, libraryOf, type Library } from './library.js';
import { readPacks, type Pack } from './pack.js';

/** The built-in packs and those in `folders`. One with a built-in pack's id takes its place. */
export function loadWithOwnPacks(folders: readonly string[]): Library {
  const problems = new Problems();
  const builtIn = readPacks([BUILT_IN_PACKS], problems);
  const packs = new Map(builtIn.map((pack) => [pack.id, pack]));
  for (const pack of readPacks(folders, problems)) {
    const other = packs.get(pack.id);
    if (other && realpathSync(other.folder) === realpathSync(pack.folder)) continue;
    if (other?.origin)
      problems.add({ kind: 'file', file: pack.folder }, `the pack "${pack.id}" is in ${other.folder} too.`);
    else packs.set(pack.id, { ...pack, origin: other ? 'replacement' : 'own', replaces: other });
  }
  return libraryOf([...packs.values()], problems);
}

/** The packs from outside the package that serve this ship, or that took the place of one that did. */
export function ownPacksFor({ packs }: Library, ship: Pick<ShipIdentity, 'society' | 'type'>): Pack[] {
  const serves = (pack?: Pack): boolean =>
    pack?.society === ship.society && pack.ship_types.includes(ship.type);
  return packs.filter((pack) => pack.origin && (serves(pack) || serves(pack.replaces)));
}
