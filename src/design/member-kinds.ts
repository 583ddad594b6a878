import { kindsOf } from '../library/drawn-kinds.js';
import { groupBy } from '../record/lists.js';
import type { Member } from './design.js';

export interface Alike {
  /** The first of them. Whatever selects a clause for it selects that clause for them all. */
  sample: Member;
  members: Member[];
}

/** The members that count as the same kinds, and so have the same clauses, in the order of the first of each. */
export function groupByKinds(members: readonly Member[]): Alike[] {
  return [...groupBy(members, (member) => kindsOf(member).join()).values()].flatMap((alike) =>
    alike[0] ? { sample: alike[0], members: alike } : [],
  );
}
