import { SHIP } from '../../library/header.js';
import type { ChecklistLine } from '../../record/checklist.js';
import { SURVEY_STAGES, type SurveyStage } from '../../record/clause.js';
import { groupBy } from '../../record/lists.js';
import type { MemberRecord } from '../../record/record.js';
import { titleOf } from '../../record/wording.js';
import type { Results } from '../results.js';

export const AT_THE_DESK = 'Plan approval, at the desk';
const ELSEWHERE = 'About the ship';

type Placed = Pick<ChecklistLine, 'space' | 'location' | 'position' | 'drawing'>;

/** A member lies in the tank or the section that it is part of, and such an owner lies in itself. */
export function placeOf(member: string, stage: SurveyStage, results: Results): Placed {
  const { catalogue } = results.design;
  const lineage = results.lineage(member).flatMap((id) => results.members.get(id) ?? []);
  const owner = lineage.find(({ record }) => results.isOwner(record.kind))?.record;
  const distance = (name: string): string[] => {
    const holder = name === 'x' ? lineage.find(({ inputs }) => inputs.has(name)) : lineage[0];
    const value = holder?.inputs.get(name)?.value;
    const unit = holder && catalogue.memberInputs(holder.record.kind).get(name)?.[0]?.unit;
    return typeof value === 'number' && unit === 'm' ? [spanText(name, [value])] : [];
  };
  const own = member === SHIP ? undefined : lineage[0]?.record;
  return {
    space: stage === 'plan-approval' ? AT_THE_DESK : owner ? nameOf(owner) : ELSEWHERE,
    location: own?.location,
    position: ['x', 'y', 'z'].flatMap(distance).join(', ') || undefined,
    drawing: own?.drawing,
  };
}

export function nameOf({ id, kind, location }: MemberRecord): string {
  return [`${kind === 'cross-section' ? 'Section' : titleOf(kind)} ${id}`, location]
    .filter(Boolean)
    .join(', ');
}

/** As "z 2 to 4.5 m". */
export function spanText(axis: string, values: readonly number[]): string {
  const ends = [Math.min(...values), Math.max(...values)].map((value) => Number(value.toFixed(2)) + 0);
  return `${axis} ${[...new Set(ends)].join(' to ')} m`;
}

/**
 * The desk first, then each drawing as it is given, the other spaces by name, and the rest of the ship.
 * Within those, frame 9 comes before frame 10, in every locale, and members with no location come last.
 */
export function inRouteOrder(
  drawn: readonly ChecklistLine[],
  typed: readonly ChecklistLine[],
): ChecklistLine[] {
  const natural = (text = ''): string =>
    text.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(12, '0'));
  const keyOf = ({ space, location, member, stage, number }: ChecklistLine): string =>
    [
      ...[Number(space === ELSEWHERE), natural(space), space],
      ...[Number(!location), natural(location), location, natural(member), member],
      ...[SURVEY_STAGES.indexOf(stage), natural(number)],
    ].join('\0');
  const sorted = typed.map((line) => ({ line, key: keyOf(line) })).sort((a, b) => (a.key < b.key ? -1 : 1));
  const lines = [...drawn, ...sorted.map(({ line }) => line)];
  const atDesk = lines.filter(({ space }) => space === AT_THE_DESK);
  return [...groupBy([...new Set([...atDesk, ...lines])], ({ space = '' }) => space).values()].flat();
}
