import type { Design } from '../design/design.js';
import { groupByKinds } from '../design/member-kinds.js';
import { kindsOf } from '../library/drawn-kinds.js';
import { SHIP, type Header } from '../library/header.js';
import { ownPacksFor } from '../library/own-packs.js';
import type { Coverage, PackRecord } from '../record/record.js';
import type { Result } from '../record/result.js';
import { chooseEdition } from '../engine/choose-edition.js';
import { declarationsOf } from './declarations.js';
import { unreadParticulars } from './unread-particulars.js';

/** Those in `scope`, or else those that the design has members for. */
export function coveredTopics({ scope, include, members, catalogue }: Design): string[] {
  const reached = groupByKinds(members)
    .flatMap(({ sample }) => catalogue.clausesFor(sample))
    .map(({ topic }) => topic);
  return catalogue.topics().filter((topic) => (scope ?? reached).includes(topic) || include.includes(topic));
}

export function coverageOf(design: Design, topics: string[], results: readonly Result[]): Coverage {
  const [used, assessed] = [new Set<string>(), new Set<string | undefined>()];
  results.forEach(({ clause, member }) => {
    used.add(clause);
    assessed.add(member);
  });
  for (const member of design.members) {
    const { id, kind, part_of } = member.record;
    assessed.add(part_of);
    // These only say what lies on each side of the plating.
    if ((kind === 'space' && !member.typed) || kindsOf(member).length === 0) assessed.add(id);
  }
  const { headers, library } = design.catalogue;
  const leftOut = headers.filter((header) => !used.has(header.id) && !library.declaresOnly(header));
  const unread = unreadParticulars(design, results);
  const declarations = declarationsOf(
    design,
    design.members.filter(({ record }) => assessed.has(record.id)),
  );
  const worked = new Set(headers.filter(({ id }) => used.has(id)).map(({ topic }) => topic));
  // A topic that a member reaches only through what is not checked was not asked for, and is not covered.
  const named = [...(design.scope ?? []), ...design.include];
  return {
    topics: topics.filter((topic) => worked.has(topic) || named.includes(topic)),
    empty_topics: topics.filter((topic) => !worked.has(topic) && named.includes(topic)),
    left_out: leftOut.map((header) => ({
      id: header.id,
      title: header.title,
      reference: chooseEdition(header.editions, design.ship).edition?.reference ?? header.reference,
      reason: whyLeftOut(header, design, topics),
    })),
    unassessed_members: design.members.map(({ record }) => record.id).filter((id) => !assessed.has(id)),
    ...(unread.length > 0 && { unread_particulars: unread }),
    ...(declarations.length > 0 && { declarations }),
  };
}

function whyLeftOut({ topic, applies_to: kinds }: Header, { scope }: Design, topics: string[]): string {
  if (scope && !topics.includes(topic)) return `The topic ${topic} is outside the stated scope.`;
  if (kinds.includes(SHIP)) return `The design neither has a member in the topic ${topic} nor includes it.`;
  return kinds.length > 0
    ? `The design has no ${kinds.join(' or ')}.`
    : 'No clause here takes a value from it.';
}

/** A pack from outside is listed even where none of its clauses is used: it may be what took them away. */
export function packsUsed({ catalogue, ship }: Design, used: readonly Header[]): PackRecord[] {
  const packs = used.length > 0 ? used.map(({ pack }) => pack) : catalogue.packs;
  const listed = new Set([...packs, ...ownPacksFor(catalogue.library, ship)]);
  return [...listed].map(({ id, title, society_name, current_to, clauseFiles, origin, caveat }) => ({
    id,
    title,
    society_name,
    current_to,
    clause_count: clauseFiles.length,
    ...(caveat && { caveat }),
    ...(origin && { origin }),
  }));
}
