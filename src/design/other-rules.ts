// A section that is drawn for one society's rules may be checked as it stands against those common to all.
import type { Problems } from '../input/problems.js';
import { Catalogue } from '../library/catalogue.js';
import { SHIP } from '../library/header.js';
import type { Place } from '../record/result.js';

const OTHERS = new WeakMap<Catalogue, Catalogue>();

/** Whether a name that this ship's common rules do not take is an input of other rules, for the ship or a drawn kind. */
export function isOfOtherRules(name: string, kind: string, catalogue: Catalogue): boolean {
  const { library, packs } = catalogue;
  if (!packs.some(({ also_for }) => also_for) || !(kind === SHIP || catalogue.isDrawn(kind))) return false;
  const others =
    OTHERS.get(catalogue) ??
    new Catalogue(
      library,
      library.packs.filter((pack) => !packs.includes(pack)),
    );
  OTHERS.set(catalogue, others);
  return (kind === SHIP ? others.shipInputs() : others.memberInputs(kind)).has(name);
}

/** One warning for all that `owner` gives of them. */
export function setAside(
  owner: string,
  entries: readonly { key: string; place: Place }[],
  doubts: Problems,
): void {
  if (!entries[0]) return;
  const names = entries.map(({ key }) => key).join(', ');
  doubts.add(entries[0].place, `${owner} gives what only other rules take, and it was not read: ${names}.`);
}
