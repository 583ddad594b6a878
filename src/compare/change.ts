import type { ClauseRecord } from '../record/clause.js';
import type { Change, ChangeKind } from '../record/comparison.js';
import { Digits } from '../record/digits.js';
import { isGiven, needsAttention, type Result } from '../record/result.js';
import { failureText } from '../record/wording.js';
import { differencesOf, isSame, union, type Values } from './differences.js';

/** A result, with its clause as it stood on that side. */
export interface Worked {
  result: Result;
  clause?: ClauseRecord;
}

/** How one member's result under one clause differs, if it does. Where an input was written does not count. */
export function changeOf(before: Worked | undefined, after: Worked | undefined): Change<Result> | undefined {
  const latest = after ?? before;
  if (!latest || (before && after && isAlike(before.result, after.result))) return undefined;
  const symbols = [after, before].flatMap((side) => side?.clause?.symbols ?? []);
  const symbolOf = (name: string): ClauseRecord['symbols'][number] | undefined =>
    symbols.find((symbol) => symbol.name === name);
  const sides = [before, after].flatMap((side) => side?.result ?? []);
  // A given value is listed once among the inputs, and not again with every clause that takes it.
  const isWorked = (name: string): boolean =>
    sides.some(({ origins }) => origins[name] && !isGiven(origins[name]) && origins[name].kind !== 'case');
  const hasValues = (side?: Worked): boolean =>
    side !== undefined && ['pass', 'fail', 'computed', 'survey'].includes(side.result.outcome);
  const inDetail = hasValues(before) && hasValues(after);
  const differences = differencesOf(valuesOf(before), valuesOf(after), (name) => symbolOf(name)?.unit).filter(
    ({ name }) => isWorked(name) && (inDetail || symbolOf(name)?.role === 'result'),
  );
  return {
    member: latest.result.member,
    clause: latest.result.clause,
    title: latest.clause?.title ?? latest.result.clause,
    kind: kindOf(before?.result, after?.result),
    before: before?.result ?? null,
    after: after?.result ?? null,
    differences,
    remarks: after ? remarksOn(before?.result, after) : [],
  };
}

function isAlike(a: Result, b: Result): boolean {
  const outline = (result: Result): unknown[] => [
    [result.edition, result.outcome, result.utilisation, result.case?.name, result.missing ?? []],
    [result.surveys.length, result.warnings.length],
    result.criteria.map(({ met, comparisons }) => [met, comparisons.map(({ required }) => required)]),
    result.cases?.map(({ name, outcome, utilisation }) => [name, outcome, utilisation]) ?? [],
  ];
  const names = union(Object.keys(a.values), Object.keys(b.values));
  return isSame(outline(a), outline(b)) && names.every((name) => isSame(a.values[name], b.values[name]));
}

function kindOf(before: Result | undefined, after: Result | undefined): ChangeKind {
  if (!after) return 'removed';
  const [was, is] = [before !== undefined && needsAttention(before.outcome), needsAttention(after.outcome)];
  if (after.outcome === 'fail' && before?.outcome !== 'fail') return 'newly-failing';
  if (is) return was ? 'still-open' : 'newly-unresolved';
  if (was) return 'cleared';
  return before ? 'changed' : 'added';
}

function valuesOf(side: Worked | undefined): Values {
  if (!side) return { values: {} };
  const digits = digitsOf(side);
  return { values: side.result.values, print: (name, value) => digits.of(name, value) };
}

function digitsOf({ result, clause }: Worked): Digits {
  return new Digits(result, clause?.symbols ?? []);
}

function remarksOn(before: Result | undefined, after: Worked): string[] {
  const { outcome, reason, warnings, surveys, case: governing } = after.result;
  const [was, is] = [before?.case?.name, governing?.name];
  const items = before?.outcome === outcome ? before.surveys.length : surveys.length;
  return [
    reason ?? (outcome === 'fail' && failureText(after.result, digitsOf(after))),
    was && is && was !== is && `The governing case is now ${is}; it was ${was}.`,
    items !== surveys.length && `Survey items: ${items} before, ${surveys.length} now.`,
    ...warnings.filter((warning) => !before?.warnings.includes(warning)).map((text) => `Warning: ${text}`),
    before && before.warnings.length > warnings.length && 'A warning no longer applies.',
  ].filter((remark): remark is string => Boolean(remark));
}
