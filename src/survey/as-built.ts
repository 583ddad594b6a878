import type { Design } from '../design/design.js';
import {
  AS_BUILT_FORMAT,
  STANDINGS,
  type AsBuiltRecord,
  type Standing,
  type SurveyedLine,
} from '../record/as-built.js';
import type { ChecklistRecord } from '../record/checklist.js';
import { Digits } from '../record/digits.js';
import type { AssessmentRecord } from '../record/record.js';
import { needsAttention, resultKey, type Result } from '../record/result.js';
import { counted, failureText } from '../record/wording.js';
import type { ReadEntry } from './entries.js';
import { judge } from './judge.js';
import { reassess, type Reading } from './reassess.js';

/** Assesses the design again with what was measured, and gives each line of its checklist a status. */
export function asBuilt(
  archived: ChecklistRecord,
  design: Design,
  entries: ReadonlyMap<string, ReadEntry>,
  checklist: AsBuiltRecord['checklist'],
): AsBuiltRecord {
  const readings = new Map<string, Reading>();
  for (const { number, measure } of archived.checklist) {
    const { measured: value, origin } = entries.get(number) ?? {};
    if (!measure || value === undefined || !origin) continue;
    // The folder that the checklist lay in is no part of the record.
    readings.set(number, {
      measure,
      value,
      origin: 'file' in origin ? { ...origin, file: checklist.name } : origin,
    });
  }
  const { record, troubles } = reassess(design, archived.results, [...readings.values()]);
  const clauses = new Map(record.clauses.map((clause) => [clause.id, clause]));
  const results = new Map(record.results.map((result) => [resultKey(result), result]));
  const explain = (result: Result): string => {
    const failure = failureText(result, new Digits(result, clauses.get(result.clause)?.symbols ?? []));
    return [result.case && `In ${result.case.name}:`, result.reason ?? failure].filter(Boolean).join(' ');
  };

  const lines = archived.checklist.map((line): SurveyedLine => {
    const [entry, reading] = [entries.get(line.number), readings.get(line.number)];
    const words = (rejecting: boolean): string[] =>
      ((reading && troubles.get(reading)) ?? [])
        .filter(({ rejects }) => rejects === rejecting)
        .map(({ result }) => {
          const owner = result.member === line.member ? '' : `${result.member}, `;
          return `${owner}${clauses.get(result.clause)?.title ?? result.clause}. ${explain(result)}`;
        });
    const { measured, decision, remarks, name, date } = entry ?? {};
    const ratios = line.clauses.flatMap(
      (clause) => results.get(resultKey({ clause, member: line.member }))?.utilisation ?? [],
    );
    return {
      ...line,
      ...{ measured, decision, remarks, name, date },
      ...judge(line, entry, { rejecting: words(true), unsettled: words(false) }),
      utilisation_as_built: reading && ratios.length > 0 ? Math.max(...ratios) : null,
    };
  });

  const designed = new Map(archived.results.map((result) => [resultKey(result), result]));
  const count = (standing: Standing): number => lines.filter(({ status }) => status === standing).length;
  const counts = Object.fromEntries(
    STANDINGS.map((standing) => [standing, count(standing)]),
  ) as AsBuiltRecord['counts'];
  return {
    format: AS_BUILT_FORMAT,
    tool: record.tool,
    fingerprint: archived.fingerprint,
    verdict: verdictOf(counts, record),
    counts,
    ship: archived.ship,
    document: archived.document,
    checklist,
    packs: record.packs,
    warnings: [
      ...ruleChanges(archived, record),
      ...record.warnings,
      ...newWarnings(record.results, designed),
    ],
    shortfalls: record.results
      .filter(({ outcome }) => needsAttention(outcome))
      .map((result) => ({
        member: result.member,
        clause: result.clause,
        reference: clauses.get(result.clause)?.reference ?? '',
        outcome: result.outcome,
        as_designed: designed.get(resultKey(result))?.outcome ?? null,
        explanation: explain(result),
      })),
    lines,
    results: record.results,
  };
}

function verdictOf(counts: AsBuiltRecord['counts'], { verdict }: AssessmentRecord): Standing {
  if (counts.rejected > 0 || verdict === 'fail') return 'rejected';
  return counts.open > 0 || verdict === 'incomplete' ? 'open' : 'accepted';
}

function ruleChanges(archived: AssessmentRecord, built: AssessmentRecord): string[] {
  const before = new Map(archived.sources.rules.map(({ name, sha256 }) => [name, sha256]));
  const changed = built.sources.rules.filter(({ name, sha256 }) => (before.get(name) ?? sha256) !== sha256);
  if (changed.length === 0) return [];
  return [
    `The installed rules differ from the archived ones in ${counted(changed.length, 'file')}. The ship is assessed by the installed rules, and the limits are shown as they were printed. "verify" names what differs.`,
  ];
}

function newWarnings(results: readonly Result[], designed: ReadonlyMap<string, Result>): string[] {
  return results.flatMap((result) =>
    result.warnings
      .filter((warning) => !designed.get(resultKey(result))?.warnings.includes(warning))
      .map((warning) => `${result.member}, ${result.clause}: ${warning}`),
  );
}
