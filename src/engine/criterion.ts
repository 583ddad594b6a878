import { LIST, valueIn, type Cell } from '../formula/cells.js';
import { compare } from '../formula/machine.js';
import type { Relation } from '../formula/syntax.js';
import type { ComparisonResult } from '../record/result.js';
import type { Alternative, Test } from './plan.js';
import type { Worksheet } from './worksheet.js';

/** Enters a criterion on the sheet. False where a side of any alternative is not known. */
export function testCriterion({ label, block, alternatives }: Test, sheet: Worksheet): boolean {
  const comparisons = new Array<ComparisonResult>(alternatives.length);
  let known = 0;
  let met = false;
  for (const alternative of alternatives) {
    const comparison = testComparison(alternative, sheet);
    if (comparison) met = (comparisons[known++] = comparison).met || met;
  }
  if (known < alternatives.length) return false;
  let utilisation: number | null = null;
  for (const { met: alike, utilisation: ratio } of comparisons)
    if (alike === met && ratio !== null) utilisation = Math.min(utilisation ?? ratio, ratio);
  const criterion = { label, block, met, utilisation, comparisons };
  sheet.criteria = sheet.criteria.length === 0 ? [criterion] : [...sheet.criteria, criterion];
  return true;
}

function testComparison(alternative: Alternative, sheet: Worksheet): ComparisonResult | undefined {
  const { relation, unit } = alternative;
  const offered = alternative.offered.work(sheet);
  const required = alternative.required.work(sheet);
  const answer = compare(offered, relation, required, sheet);
  if (Number.isNaN(answer)) return undefined;
  const met = answer === 1;
  return offered < LIST
    ? { offered, relation, required, unit, met, utilisation: utilisationOf(offered, relation, required) }
    : ofGrades(offered, relation, required, met, sheet);
}

function ofGrades(
  left: Cell,
  relation: Relation,
  right: Cell,
  met: boolean,
  sheet: Worksheet,
): ComparisonResult {
  const [offered, required] = [String(valueIn(left)), String(valueIn(right))];
  const steps = (sheet.rank(offered) ?? 0) - (sheet.rank(required) ?? 0);
  const reserve = relation.startsWith('<') ? -steps : steps;
  return { offered, relation, required, met, utilisation: null, reserve };
}

/** Demand over capacity. A ratio says nothing where the capacity is not positive, or the values must be equal. */
function utilisationOf(offered: number, relation: Relation, required: number): number | null {
  if (relation === '=' || relation === '!=') return null;
  const isFloor = relation === '>=' || relation === '>';
  const capacity = isFloor ? offered : required;
  const ratio = Math.max(isFloor ? required : offered, 0) / capacity;
  return capacity > 0 && Number.isFinite(ratio) ? ratio : null;
}
