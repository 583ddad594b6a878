import type { Library } from '../library/library.js';
import { ownPacksFor } from '../library/own-packs.js';
import type { AssessmentRecord } from '../record/record.js';

/** How the packs from outside the package differ from those that made the record. With any, a replay means nothing. */
export function packMismatches({ packs, ship }: AssessmentRecord, library: Library): string[] {
  const recorded = packs.filter(({ origin }) => origin);
  const missing = recorded.filter(({ id }) => !library.packs.some((pack) => pack.id === id && pack.origin));
  const extra = ownPacksFor(library, ship).filter(({ id }) => !recorded.some((pack) => pack.id === id));
  return [
    ...missing.map(
      ({ id, title, origin }) =>
        `It was made with the rule pack ${id} (${title}) from outside Hullproof${origin === 'replacement' ? ', in place of the built-in one' : ''}. Name that pack's folder with --rules.`,
    ),
    ...extra.map(({ id }) => `It was made without your rule pack ${id}. Leave that out of --rules.`),
  ];
}
