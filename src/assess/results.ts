import type { Design, Member } from '../design/design.js';
import { groupByKinds } from '../design/member-kinds.js';
import type { SubjectTree } from '../engine/subject-tree.js';
import { declaresOnly, type Clause } from '../library/clause.js';
import { kindsOf } from '../library/drawn-kinds.js';
import { servesType, SHIP, type Header } from '../library/header.js';
import { linkTo } from '../library/symbol.js';
import type { Gap } from '../record/not-checked.js';
import type { Calculation, Result } from '../record/result.js';

export interface Findings {
  /** By clause, in the order of the members. */
  results: Map<string, Result[]>;
  gaps: { member: string; gap: Gap }[];
}

/** Works, for the ship and each member, the clauses of these topics that its kind selects. */
export function workMembers(design: Design, tree: SubjectTree, topics: readonly string[]): Findings {
  const { catalogue, members } = design;
  tree.subject(SHIP).report(shipClauses(design, topics));
  const clausesOf = new Map<string, string[]>();
  for (const { sample, members: alike } of groupByKinds(members)) {
    const clauses = memberClauses(design, sample, topics);
    for (const { record } of alike) clausesOf.set(record.id, clauses);
  }
  for (const id of inWorkingOrder(design)) tree.subject(id).report(clausesOf.get(id) ?? []);

  const findings: Findings = { results: new Map(), gaps: [...tree.gaps] };
  for (const member of [SHIP, ...members.map(({ record }) => record.id)]) {
    tree.subject(member).finish();
    for (const [id, calculation] of tree.subject(member).reported) {
      for (const gap of calculation.not_checked ?? []) findings.gaps.push({ member, gap });
      if (isSilent(catalogue.library.clause(id), calculation, topics)) continue;
      const result: Result = { member, ...calculation };
      if (result.not_checked) result.not_checked = undefined;
      if (!findings.results.get(id)?.push(result)) findings.results.set(id, [result]);
    }
  }
  return findings;
}

/** A longitudinal asks for the sheets of the strakes beside it, which each frees once it is done. So it comes just before them. */
function inWorkingOrder({ members, hulls = [] }: Design): string[] {
  const drawn = hulls.flatMap((hull) => [...hull.members]);
  const plating = new Set(
    drawn.flatMap(([id, member]) => {
      if (member.kind !== 'strake') return [];
      const edges = member.shares.flatMap(({ panel }) => panel.edges);
      return [...edges.flatMap(({ longitudinal }) => longitudinal?.id ?? []), id];
    }),
  );
  return [...members.map(({ record }) => record.id).filter((id) => !plating.has(id)), ...plating];
}

/** One marked `always` holds whatever the scope, so long as its pack has a say in the design. */
function shipClauses(
  { catalogue, members, ship, scope = [], include }: Design,
  topics: readonly string[],
): string[] {
  const named = [...scope, ...include];
  const isCalledOn = (header: Header): boolean =>
    named.includes(header.topic) && header.applies_to.length > 0 && servesType(header, ship.type);
  const speaking = new Set(
    [
      ...catalogue.headers.filter(isCalledOn),
      ...groupByKinds(members).flatMap(({ sample }) => catalogue.clausesFor(sample)),
    ].map(({ pack }) => pack),
  );
  const holds = ({ topic, always, pack }: Header): boolean =>
    topics.includes(topic) || (!!always && speaking.has(pack));
  return catalogue.clausesFor(SHIP).flatMap((header) => (holds(header) ? header.id : []));
}

/** What a strake or longitudinal loses in the net hull girder is always among its results. */
function memberClauses({ catalogue, ship }: Design, member: Member, topics: readonly string[]): string[] {
  const selected = catalogue.clausesFor(member).filter(({ topic }) => topics.includes(topic));
  const isInGirder =
    !member.typed && kindsOf(member).some((kind) => kind === 'strake' || kind === 'longitudinal');
  const deductions = (isInGirder ? catalogue.packs : [])
    .flatMap(({ hull_girder: girder }) =>
      girder ? catalogue.library.header(linkTo(girder.deduction).clause) : [],
    )
    .filter((header) => servesType(header, ship.type));
  return [...deductions, ...selected].map(({ id }) => id);
}

/** A clause leaves no result where it only declares gaps, or was worked outside the scope and found no breach. */
function isSilent(
  clause: Clause,
  { outcome, criteria, not_checked: gaps }: Calculation,
  topics: readonly string[],
): boolean {
  if (clause.always && !topics.includes(clause.topic))
    return outcome !== 'out-of-range' && criteria.every(({ met }) => met);
  return outcome === 'not-applicable' && (gaps !== undefined || declaresOnly(clause));
}
