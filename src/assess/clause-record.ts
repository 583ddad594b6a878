import type { Clause } from '../library/clause.js';
import type { ClauseRecord } from '../record/clause.js';
import type { Dates } from '../record/record.js';
import type { Result } from '../record/result.js';
import { chooseEdition } from '../engine/choose-edition.js';
import { plotsOf } from './plots.js';
import { isMoreSevere, type Severity } from '../engine/severity.js';
import type { SubjectTree } from '../engine/subject-tree.js';

export function recordClause(
  clause: Clause,
  dates: Dates,
  results: readonly Result[] = [],
  tree?: SubjectTree,
): ClauseRecord {
  const { edition, reason } = chooseEdition(clause.editions, dates);
  const governing = governingOf(results, edition?.symbols.findLast(({ role }) => role === 'result')?.name);
  const subject = governing && !tree?.isBrief && tree?.subject(governing.member);
  const text = {
    edition: edition?.record ?? null,
    edition_reason: reason,
    symbols: edition?.symbols ?? [],
    body: edition?.parts.map(({ block }) => block) ?? [],
  };
  return {
    id: clause.id,
    title: clause.title,
    reference: edition?.reference ?? clause.reference,
    topic: clause.topic,
    // Copied, since the library's own serve every later run in this process, and a caller may edit its record.
    ...(tree?.isBrief ? text : structuredClone(text)),
    governing: governing?.member ?? null,
    plots: edition && governing && subject ? plotsOf(edition, governing, subject) : [],
    ...(clause.pack.origin && { origin: clause.pack.origin }),
  };
}

/** The member with the least margin or, where there is no criterion, the greatest main result. */
export function governingOf(results: readonly Result[], main = ''): Result | undefined {
  let governing: Result | undefined;
  let worst: Severity | undefined;
  for (const result of results) {
    const { outcome, utilisation, criteria, steps, values } = result;
    const isWorked =
      outcome === 'pass' ||
      outcome === 'fail' ||
      outcome === 'computed' ||
      (outcome === 'survey' && steps.length > 0);
    const severity = isWorked && { outcome, utilisation, criteria, main: values[main] };
    if (severity && (!worst || isMoreSevere(severity, worst))) [governing, worst] = [result, severity];
  }
  return governing;
}
