import { existsSync, realpathSync } from 'node:fs';
import { compare, inBrief } from '../compare/compare.js';
import { openArchive } from '../evidence/archive.js';
import { fileError } from '../input/problems.js';
import type { AssessmentRecord } from '../record/record.js';

/** The record, with what changed since the archive `previous`. `replaced` is the archive that the run writes. */
export function withPredecessor(
  record: AssessmentRecord,
  previous: string | undefined,
  replaced: string | false,
): AssessmentRecord {
  if (previous === undefined) return record;
  const earlier = openArchive(previous).record;
  if (replaced && existsSync(replaced) && realpathSync(replaced) === realpathSync(previous)) {
    const advice = 'Copy it to a name of its own and name the copy, or write to another folder.';
    throw fileError(previous, `is named as "previous", and this run would replace it. ${advice}`);
  }
  return { ...record, predecessor: inBrief(compare(earlier, record)) };
}
