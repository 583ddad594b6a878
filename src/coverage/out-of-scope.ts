import type { Design } from '../design/design.js';
import { groupByKinds } from '../design/member-kinds.js';
import { editionBinding } from '../engine/choose-edition.js';
import type { Header } from '../library/header.js';
import type { Gap } from '../record/not-checked.js';

/** The criteria that the library holds for a member, and that the design's `scope` leaves out. */
export function outOfScope(design: Design, topics: readonly string[]): { member: string; gap: Gap }[] {
  const { scope, members, catalogue, ship } = design;
  if (!scope) return [];
  const gapOf = ({ id, title, topic }: Header): Gap | [] => {
    const edition = topics.includes(topic) ? undefined : editionBinding(catalogue.library.clause(id), ship);
    if (!edition?.parts.some(({ logic }) => logic.type === 'require')) return [];
    return {
      reference: edition.reference,
      what: `${title}: its topic, ${topic}, is outside the stated scope.`,
    };
  };
  return groupByKinds(members).flatMap(({ sample, members: alike }) =>
    catalogue
      .clausesFor(sample)
      .flatMap(gapOf)
      .flatMap((gap) => alike.map(({ record }) => ({ member: record.id, gap }))),
  );
}
