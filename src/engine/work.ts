import { OutOfRange } from '../formula/evaluate.js';
import { FormulaError } from '../formula/scanner.js';
import { fileError, Refusal } from '../input/problems.js';
import { needsText } from '../record/needs.js';
import type { Outcome } from '../record/result.js';
import { testCriterion } from './criterion.js';
import type { Missing } from './missing.js';
import { hasCriteria, type Limit, type Test } from './plan.js';
import type { Worksheet } from './worksheet.js';

/**
 * What is declared as not checked, in place of an outcome that needs attention: missing inputs where the clause
 * is newer than the member's kind, and a formula out of range too where the designer has given its result.
 */
export type Allowance = 'missing' | 'range';

/** Works a clause in one case, and leaves the outcome on the sheet. */
export function work(sheet: Worksheet, allowance?: Allowance): void {
  try {
    judge(sheet, allowance);
  } catch (error) {
    if (error instanceof FormulaError || error instanceof Refusal)
      throw fileError(sheet.plan.clause.file, error.message);
    if (!(error instanceof OutOfRange)) throw error;
    const symbol = error.symbol ? `${error.symbol} cannot be worked out: ` : '';
    conclude(sheet, 'out-of-range', `${symbol}${error.message.replace(/\.$/, '')}.`);
    sheet.criteria = sheet.surveys = [];
  }
  if (allowance === 'range' && sheet.outcome === 'out-of-range') {
    declare(sheet, `${sheet.plan.clause.title}: ${sheet.reason}`);
    sheet.outcome = 'not-applicable';
  }
}

function judge(sheet: Worksheet, allowance?: Allowance): void {
  const { plan } = sheet;
  const outside = unmet(sheet, plan.applies);
  if (outside) return conclude(sheet, 'not-applicable', outside.logic.otherwise, outside);
  const applies = sheet.missing.length === 0;
  const beyond = unmet(sheet, plan.ranges);
  if (beyond) return conclude(sheet, 'out-of-range', beyond.logic.otherwise, beyond);

  for (const slot of plan.results) if (!sheet.knows(slot)) sheet.fetch(slot.index);
  let untested: string[] | undefined;
  for (const test of plan.tests) {
    const label = attempt(test, sheet);
    if (label) (untested ??= []).push(label);
  }
  if (sheet.missing.length === 0) return decide(sheet);
  // Criteria count only where the clause is known to apply.
  if (!applies) sheet.criteria = [];
  if (!allowance) return conclude(sheet, 'incomplete');

  const tested = sheet.criteria.length > 0;
  const onlySupplies = !hasCriteria(plan) && plan.results.length > 0;
  const what = tested ? untested?.join('; ') : !onlySupplies && plan.clause.title;
  sheet.gaps ??= [];
  if (what)
    declare(sheet, `${what}: needs ${needsText(sheet.lack.needs.map(({ name, of }) => ({ name, of })))}.`);
  if (tested) decide(sheet);
  else conclude(sheet, 'not-applicable');
}

function decide(sheet: Worksheet): void {
  if (sheet.criteria.length > 0) return weigh(sheet);
  if (sheet.surveys.length > 0) return conclude(sheet, 'survey');
  for (const slot of sheet.plan.steps) if (sheet.knows(slot)) return conclude(sheet, 'computed');
  conclude(sheet, 'not-applicable', 'No requirement of the clause concerns this member.');
}

function weigh(sheet: Worksheet): void {
  let passed = true;
  for (const { met } of sheet.criteria) passed &&= met;
  conclude(sheet, passed ? 'pass' : 'fail');
  // A failure that has no ratio must not show the ratio of a criterion that was met.
  for (const { met, utilisation } of sheet.criteria)
    if (met === passed && utilisation !== null)
      sheet.utilisation = Math.max(sheet.utilisation ?? utilisation, utilisation);
}

function conclude(sheet: Worksheet, outcome: Outcome, reason?: string, limit?: Limit): void {
  sheet.outcome = outcome;
  sheet.reason = reason;
  sheet.unmet = limit;
}

function unmet(sheet: Worksheet, limits: readonly Limit[]): Limit | undefined {
  for (const limit of limits) {
    const before = sheet.missing.length;
    const met = limit.holds.work(sheet);
    if (sheet.missing.length > before) spareOptional(sheet, before);
    if (met === 0) return limit;
  }
  return undefined;
}

/** Gives the label of a criterion that an input is lacking for. A survey item or a gap stays unless it is known not to apply. */
function attempt(test: Test, sheet: Worksheet): string | undefined {
  const { type, when, block } = test;
  const before = sheet.missing.length;
  const concerned = when ? when.work(sheet) : 1;
  const isSettled = concerned === 0 || (type === 'require' && concerned === 1 && testCriterion(test, sheet));
  if (isSettled && sheet.missing.length === before) return undefined;

  const { logic } = test;
  if (logic.type === 'unchecked') {
    sheet.spare(before, () => true);
    if (!isSettled) sheet.gaps = [...(sheet.gaps ?? []), logic.gap];
    return undefined;
  }
  const spared = sheet.missing.length > before ? spareOptional(sheet, before) : undefined;
  if (logic.type === 'survey' && !isSettled) sheet.surveys = [...sheet.surveys, block];
  if (logic.type === 'survey' || isSettled) return undefined;
  if (!spared?.length) return logic.label;
  const names = spared.map(({ slot }) => slot.name).join(', ');
  sheet.warnings = [...sheet.warnings, `"${logic.label}" was not checked, because ${names} was not given.`];
  declare(sheet, `${logic.label}: needs ${names}.`);
  return undefined;
}

function spareOptional(sheet: Worksheet, before: number): readonly Missing[] {
  return sheet.spare(before, ({ slot }) => sheet.plan.clause.optional.includes(slot.name));
}

function declare(sheet: Worksheet, what: string): void {
  sheet.gaps = [...(sheet.gaps ?? []), { reference: sheet.plan.edition.reference, what }];
}
