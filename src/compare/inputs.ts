import type { Value } from '../formula/syntax.js';
import { DRAWN_KEYS, isDrawnKind, kindsLike } from '../library/drawn-kinds.js';
import { SHIP } from '../library/header.js';
import { builtInKey } from '../library/namesakes.js';
import type { InputChange } from '../record/comparison.js';
import type { AssessedMember, AssessmentRecord } from '../record/record.js';
import { differencesOf, type Values } from './differences.js';

/** What the designer gave otherwise, for the ship and for each member that both sides have. */
export function inputChanges(before: AssessmentRecord, after: AssessmentRecord): InputChange[] {
  const particulars = [...after.particulars, ...before.particulars];
  const ofShip = differencesOf(
    shipValues(before),
    shipValues(after),
    (name) => particulars.find((particular) => particular.name === name)?.unit,
  );
  const earlier = new Map(before.members.map((member) => [member.id, member]));
  const units = new Map([...unitsOf(before), ...unitsOf(after)]);
  const ofMembers = after.members.flatMap((member) => {
    const old = earlier.get(member.id);
    const { kind } = member;
    // Where nothing is drawn, a kind of that name is a yard's own.
    const isDrawn = isDrawnKind(kind) && after.sections !== undefined;
    const unitOf = (name: string): string | undefined =>
      (isDrawn ? DRAWN_KEYS[kind].find((key) => key.name === name)?.unit : undefined) ??
      (isDrawn ? kindsLike(kind) : [kind]).map((each) => units.get(`${each} ${name}`)).find(Boolean);
    const found = old ? differencesOf(memberValues(old), memberValues(member), unitOf) : [];
    return found.map((difference) => ({ member: member.id, ...difference }));
  });
  return [...ofShip.map((difference) => ({ member: SHIP, ...difference })), ...ofMembers];
}

function shipValues({ ship, particulars, coverage }: AssessmentRecord): Values {
  const identity = Object.entries(ship).filter(
    ([key, value]) => key !== 'submission_date_given' && value !== undefined,
  );
  const entries: [string, Value][] = [
    ...identity.map(([key, value]): [string, Value] => [key, String(value)]),
    ['topics', coverage.topics.toSorted().join(', ')],
    ...particulars.map(({ name, value }): [string, Value] => [name, value]),
  ];
  return { values: Object.fromEntries(entries) };
}

function memberValues({ kind, part_of, location, drawing, notes, inputs }: AssessedMember): Values {
  return { values: { kind, part_of, location, drawing, notes, ...inputs } };
}

/** By member kind and input key. */
function unitsOf({ members, clauses, results }: AssessmentRecord): Map<string, string | undefined> {
  const kindOf = new Map(members.map(({ id, kind }) => [id, kind]));
  const kinds = new Map(clauses.map(({ id }) => [id, new Set<string | undefined>()]));
  for (const { clause, member } of results) kinds.get(clause)?.add(kindOf.get(member));
  const units = new Map<string, string | undefined>();
  // A name that both have is the yard's, so its clauses come last.
  for (const { id, symbols, origin } of clauses.toSorted((a, b) => Number(!!a.origin) - Number(!!b.origin)))
    for (const { name, unit, owner } of symbols.filter(({ role }) => role === 'member'))
      for (const kind of owner ? [owner] : (kinds.get(id) ?? []))
        for (const key of origin ? [name] : [name, builtInKey(name)]) units.set(`${kind} ${key}`, unit);
  return units;
}
