import type { PackRecord } from './record.js';

type Named = Pick<PackRecord, 'id' | 'title' | 'origin'>;

export const FROM_OUTSIDE = 'This clause is of a rule pack from outside Hullproof.';

/** What every output says of a pack from outside the package. */
export function ownPackText({ id, title, origin }: Named): string {
  return origin === 'replacement'
    ? `The built-in rule pack ${id} was REPLACED by one from outside Hullproof: ${title}.`
    : `The rule pack ${id} is from outside Hullproof: ${title}.`;
}

export function ownPackTexts(packs: readonly Named[]): string[] {
  return packs.filter(({ origin }) => origin).map(ownPackText);
}

export function replacementWarnings(packs: readonly Named[]): string[] {
  return packs.filter(({ origin }) => origin === 'replacement').map(ownPackText);
}
