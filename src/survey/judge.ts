import { holds } from '../formula/compare.js';
import type { Entry, Standing } from '../record/as-built.js';
import type { ChecklistLine, Measure } from '../record/checklist.js';

/** What the reassessment holds against a line's measurement, in words. */
export interface Objections {
  rejecting: string[];
  unsettled: string[];
}

/** A reading this many times its designed value, or this share of it, may well be a slip of the pen. */
const SUSPECT = 1.5;

/** Only "accept", beside a measurement that meets the rules where one is asked for, accepts a line. */
export function judge(
  { measure }: ChecklistLine,
  entry: Entry | undefined,
  { rejecting, unsettled }: Objections,
): { status: Standing; reasons: string[]; notes: string[] } {
  if (!entry)
    return { status: 'open', reasons: ['The line is missing from the filled checklist.'], notes: [] };
  const { measured, decision, name, date } = entry;
  const notes = measure && measured !== undefined && rejecting.length === 0 ? notesOn(measured, measure) : [];
  if (!measure && measured !== undefined)
    notes.push('The line has nothing to measure, so the value is not assessed.');
  if (decision && !(name && date))
    notes.push(`The decision has no ${name ? 'date' : date ? 'name' : 'name or date'}.`);

  if (decision === 'reject')
    return { status: 'rejected', reasons: ['The surveyor rejected it.', ...rejecting], notes };
  if (rejecting.length > 0) {
    const overruled =
      decision === 'accept' ? ['It is marked “accept”, but the measurement does not meet the rules.'] : [];
    return { status: 'rejected', reasons: [...overruled, ...rejecting], notes };
  }
  const lacking = [
    ...(measure && measured === undefined ? ['measurement'] : []),
    ...(decision ? [] : ['decision']),
  ];
  const reasons = [...(lacking.length > 0 ? [`No ${lacking.join(' or ')}.`] : []), ...unsettled];
  return { status: reasons.length > 0 ? 'open' : 'accepted', reasons, notes };
}

function notesOn(value: number | string, { designed, least, greatest, basis }: Measure): string[] {
  if (typeof value === 'string')
    return designed === undefined || value === designed
      ? []
      : ['It is not what was designed: see that the change is agreed.'];
  const notes: string[] = [];
  if (least === undefined && greatest === undefined && value !== designed)
    notes.push(
      'The line has no limit of its own, so the departure from the design rests on the decision alone.',
    );
  if (holds(value, '<', least ?? value) || holds(value, '>', greatest ?? value))
    notes.push(
      'It is outside the printed limit, but the rules are met with the unrounded and the other values.',
    );
  if (typeof designed !== 'number' || designed <= 0) return notes;
  if (value > SUSPECT * designed || value < designed / SUSPECT)
    notes.push('It is far from the designed value: check the reading and its unit.');
  else if (basis === 'net' && holds(value, '>', designed))
    notes.push('It is above the designed net value: check that the corrosion addition was taken off.');
  return notes;
}
