import { decide, OutOfRange } from '../formula/evaluate.js';
import { FormulaError } from '../formula/scanner.js';
import type { Condition } from '../formula/syntax.js';
import { fileError, Refusal } from '../input/problems.js';
import { QUOTED_VALUE, type Logic } from '../library/part.js';
import { rounded } from '../record/digits.js';
import type { Calculation, Outcome } from '../record/result.js';
import { withUnit } from '../record/wording.js';
import { testCriterion } from './criterion.js';
import { crossCheck } from './cross-check.js';
import type { Worksheet } from './worksheet.js';

type Limit = Extract<Logic, { type: 'applies' | 'range' }>;

export function blankCalculation(
  clause: string,
  edition: string | null,
  outcome: Outcome,
  reason?: string,
): Calculation {
  return {
    clause,
    edition,
    outcome,
    utilisation: null,
    values: {},
    origins: {},
    steps: [],
    criteria: [],
    surveys: [],
    warnings: [],
    reason,
  };
}

/** Works one edition of a clause, and holds its printed formulas against its function. */
export function work(sheet: Worksheet): Calculation {
  const { clause, edition } = sheet;
  const calculation = blankCalculation(clause.id, edition.record.id, 'computed');
  try {
    Object.assign(calculation, judge(sheet, calculation));
  } catch (error) {
    if (error instanceof FormulaError || error instanceof Refusal)
      throw fileError(clause.file, error.message);
    if (!(error instanceof OutOfRange)) throw error;
    const reason = `${error.symbol ? `${error.symbol} cannot be worked out: ` : ''}${error.message.replace(/\.$/, '')}.`;
    Object.assign(calculation, { outcome: 'out-of-range', reason, criteria: [], surveys: [] });
  }
  crossCheck(sheet);
  calculation.warnings.push(...warningsOf(sheet));
  return {
    ...calculation,
    values: Object.fromEntries(sheet.values),
    origins: Object.fromEntries(sheet.origins),
    steps: sheet.steps,
  };
}

function judge(sheet: Worksheet, calculation: Calculation): Partial<Calculation> {
  const outside = unmet(sheet, 'applies');
  if (outside) return { outcome: 'not-applicable', reason: outside.otherwise, unmet: outside.tex };
  const applies = sheet.missing.size === 0;
  const beyond = unmet(sheet, 'range');
  if (beyond) return { outcome: 'out-of-range', reason: beyond.otherwise, unmet: beyond.tex };

  sheet.edition.results.forEach((name) => sheet.read(name));
  testParts(sheet, calculation);
  const { criteria, surveys } = calculation;
  if (sheet.missing.size > 0) return incomplete(sheet, applies ? criteria : []);

  if (criteria.length === 0) {
    if (surveys.length > 0) return { outcome: 'survey' };
    if (sheet.steps.length > 0) return { outcome: 'computed' };
    return { outcome: 'not-applicable', reason: 'No requirement of the clause concerns this member.' };
  }
  const failed = criteria.filter(({ met }) => !met);
  // A failure that has no ratio must not show the ratio of a criterion that was met.
  const ratios = (failed.length > 0 ? failed : criteria).flatMap(({ utilisation }) => utilisation ?? []);
  return {
    outcome: failed.length > 0 ? 'fail' : 'pass',
    utilisation: ratios.length > 0 ? Math.max(...ratios) : null,
  };
}

function unmet(sheet: Worksheet, type: Limit['type']): Limit | undefined {
  const limits = sheet.edition.parts.flatMap(({ logic }) => (logic.type === type ? logic : []));
  return limits.find(
    ({ condition }) => sheet.sparingOptional(() => decide(condition, sheet)).answer === false,
  );
}

function testParts(sheet: Worksheet, calculation: Calculation): void {
  const holds = (when?: Condition): boolean | undefined => !when || decide(when, sheet);
  for (const [block, { logic }] of sheet.edition.parts.entries()) {
    // A survey item stays unless it is known not to apply.
    if (logic.type === 'survey' && sheet.sparingOptional(() => holds(logic.when)).answer !== false)
      calculation.surveys.push(block);
    if (logic.type !== 'require') continue;
    const { answer, spared } = sheet.sparingOptional(
      () => holds(logic.when) && testCriterion(logic.alternatives, sheet),
    );
    if (answer) calculation.criteria.push({ label: logic.label, block, ...answer });
    else if (answer === undefined && spared.length > 0) {
      calculation.warnings.push(
        `"${logic.label}" was not checked, because ${spared.join(', ')} was not given.`,
      );
    }
  }
}

function incomplete(sheet: Worksheet, criteria: Calculation['criteria']): Partial<Calculation> {
  const entries = [...sheet.missing];
  const named = entries.map(([name, { remark }]) => {
    const of = sheet.clause.symbols.get(name)?.of;
    const owner = of === 'member' ? '' : `the ${of}'s `;
    return `${owner}${name}${remark ? ` (${remark})` : ''}`;
  });
  const failed = criteria.filter(({ met }) => !met).map(({ label }) => ` "${label}" is not met in any case.`);
  return {
    outcome: 'incomplete',
    reason: `Missing input: ${named.join('; ')}.${failed.join('')}`,
    missing: [...new Set(entries.flatMap(([name, { upstream }]) => [name, ...upstream]))],
    criteria,
  };
}

function warningsOf(sheet: Worksheet): string[] {
  const known = { read: sheet.peek, rank: sheet.rank };
  return sheet.edition.parts.flatMap(({ logic }) => {
    if (logic.type !== 'warning') return [];
    try {
      if (logic.when && !decide(logic.when, known)) return [];
    } catch (error) {
      if (!(error instanceof OutOfRange)) throw error;
    }
    return logic.message.replace(QUOTED_VALUE, (_, name: string) => {
      const value = sheet.peek(name);
      return typeof value === 'number'
        ? withUnit(rounded(value), sheet.clause.symbols.get(name)?.unit)
        : String(value ?? '(not worked)');
    });
  });
}
