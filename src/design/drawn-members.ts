import { buildHull } from '../hull/build.js';
import type { Hull } from '../hull/hull.js';
import type { SectionRows } from '../hull/rows.js';
import type { Problems } from '../input/problems.js';
import { isDrawnKind, type DrawnKind } from '../library/drawn-kinds.js';
import { builtInKey } from '../library/namesakes.js';
import { groupBy } from '../record/lists.js';
import type { Place } from '../record/result.js';
import type { Givens, Member } from './design.js';
import { checkRow, rowOf } from './drawn-rows.js';
import type { Context } from './grid.js';

const CROSS_SECTION = 'cross-section';

/** Makes each drawn member part of a cross-section. Where there is only one, it need not be named. */
export function placeDrawnMembers(members: readonly Member[], problems: Problems): void {
  const sections = members.flatMap(({ record }) => (record.kind === CROSS_SECTION ? record.id : []));
  const ids = new Set(members.map(({ record }) => record.id));
  for (const { record } of members) {
    const { id, kind, part_of, origin } = record;
    if (!isDrawnKind(kind)) continue;
    if (kind === CROSS_SECTION) {
      if (part_of !== undefined)
        problems.add(origin, `${id} is a cross-section, which is part of no other member.`);
    } else if (sections.length === 0) {
      return problems.add(
        origin,
        `${kind} ${id} needs a member of the kind "${CROSS_SECTION}" to be drawn in.`,
      );
    } else if (part_of === undefined && sections.length === 1) record.part_of = sections[0];
    else if (part_of === undefined || (ids.has(part_of) && !sections.includes(part_of)))
      problems.add(
        origin,
        `${kind} ${id} needs its cross-section under "part_of": ${sections.join(' or ')}.`,
      );
  }
}

/** Builds each cross-section from the rows that are whole, and notes what is wrong with the drawing. */
export function buildHulls(
  members: readonly Member[],
  particulars: Givens,
  context: Context,
  rebase: (place: Place) => Place,
): Hull[] {
  const { problems } = context;
  // A value that was refused is missing too, and a row that is left out makes gaps. Neither is said twice.
  if (problems.count === 0)
    for (const member of members)
      if (isDrawnKind(member.record.kind)) checkRow(member.record.kind, member, context);
  const isWhole = problems.count === 0;

  const parts = groupBy(members, ({ record }) =>
    record.kind === CROSS_SECTION ? record.id : (record.part_of ?? ''),
  );
  const [L, B, D] = ['L', 'B', 'D'].map((name) => lengthIn(particulars, name, context));
  const hulls = [...parts.values()].flatMap((own) => {
    const rows = rowsOf(own, rebase);
    return rows ? buildHull({ ...rows, ship: { L, B, D } }) : [];
  });
  if (!isWhole) return hulls;

  const origins = new Map(members.map(({ record }) => [record.id, record.origin]));
  for (const { member, place, message } of hulls.flatMap(({ faults }) => faults))
    problems.add(origins.get(member) ?? place, message);
  return hulls;
}

function rowsOf(members: readonly Member[], rebase: (place: Place) => Place): SectionRows | undefined {
  const rows = <Kind extends DrawnKind>(kind: Kind): NonNullable<ReturnType<typeof rowOf<Kind>>>[] =>
    members
      .filter(({ record }) => record.kind === kind)
      .map((member) => rowOf(kind, member, rebase(member.record.origin)))
      .filter((row) => row !== undefined);
  const [section] = rows(CROSS_SECTION);
  return (
    section && {
      section,
      strakes: rows('strake'),
      longitudinals: rows('longitudinal'),
      spaces: rows('space'),
    }
  );
}

function lengthIn(particulars: Givens, name: string, { catalogue }: Context): number | undefined {
  const key = [name, builtInKey(name)].find((each) => catalogue.shipInputs().get(each)?.[0]?.unit === 'm');
  const value = particulars.get(key ?? '')?.value;
  return typeof value === 'number' ? value : undefined;
}

/** The members, with each run of longitudinals replaced by those that it places. */
export function withRunsExpanded(members: readonly Member[], hulls: readonly Hull[]): Member[] {
  const runs = groupBy(
    hulls.flatMap(({ longitudinals }) => longitudinals),
    ({ row }) => row.id,
  );
  return members.flatMap((member) => {
    const { record } = member;
    if (record.kind !== 'longitudinal') return member;
    return (runs.get(record.id) ?? []).map(({ id, foot: [y, z] }) => {
      const inputs = new Map(member.inputs);
      inputs.delete('count');
      for (const [name, place] of Object.entries({ y, z })) {
        const [given, value] = [inputs.get(name), Number(place.toFixed(6)) + 0];
        if (given?.value !== value) inputs.set(name, { value, origin: record.origin });
      }
      return { record: { ...record, id }, inputs };
    });
  });
}
