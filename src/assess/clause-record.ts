import type { Clause } from '../library/clause.js';
import type { ClauseRecord } from '../record/clause.js';
import type { Dates } from '../record/record.js';
import type { Result } from '../record/result.js';
import { chooseEdition } from './choose-edition.js';

export function recordClause(clause: Clause, dates: Dates, results: readonly Result[]): ClauseRecord {
  const { edition, reason } = chooseEdition(clause.editions, dates);
  return {
    id: clause.id,
    title: clause.title,
    reference: edition?.reference ?? clause.reference,
    topic: clause.topic,
    edition: edition?.record ?? null,
    edition_reason: reason,
    symbols: edition?.symbols ?? [],
    body: edition?.parts.map(({ block }) => block) ?? [],
    governing: governing(results, edition?.results.at(-1))?.member ?? null,
  };
}

function governing(results: readonly Result[], mainResult = ''): Result | undefined {
  const severity = ({ outcome, utilisation, criteria, values }: Result): number[] => [
    outcome === 'fail' ? 1 : 0,
    utilisation ?? 0,
    -Math.min(Number.MAX_VALUE, ...criteria.flatMap(({ comparisons }) => comparisons.flatMap(({ reserve }) => reserve ?? []))),
    Math.abs(Number(values[mainResult])) || 0,
  ];
  const worse = (a: Result, b: Result): Result => {
    const theirs = severity(a);
    const lead = severity(b).map((part, index) => part - (theirs[index] ?? 0)).find((difference) => difference !== 0);
    return (lead ?? 0) > 0 ? b : a;
  };
  const worked = results.filter(({ outcome }) => outcome === 'pass' || outcome === 'fail' || outcome === 'computed');
  return worked.length > 0 ? worked.reduce(worse) : undefined;
}
