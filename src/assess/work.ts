import { decide, OutOfRange } from '../formula/evaluate.js';
import { FormulaError } from '../formula/scanner.js';
import type { Condition } from '../formula/syntax.js';
import { fileError, Refusal } from '../input/problems.js';
import { QUOTED_VALUE, type Logic } from '../library/part.js';
import { rounded } from '../record/digits.js';
import type { Outcome } from '../record/result.js';
import { withUnit } from '../record/wording.js';
import { testCriterion } from './criterion.js';
import { crossCheck } from './cross-check.js';
import type { Draft } from './draft.js';
import type { Worksheet } from './worksheet.js';

type Limit = Extract<Logic, { type: 'applies' | 'range' }>;

const NOTHING: ReadonlyMap<string, never> = new Map<string, never>();

export function blankDraft(clause: string, edition: string | null, outcome: Outcome, reason?: string): Draft {
  return {
    clause,
    edition,
    outcome,
    utilisation: null,
    values: NOTHING,
    origins: NOTHING,
    steps: [],
    criteria: [],
    surveys: [],
    warnings: [],
    reason,
  };
}

/** Works one edition of a clause, and holds its printed formulas against its function. */
export function work(sheet: Worksheet): Draft {
  const { clause, edition } = sheet;
  const draft = blankDraft(clause.id, edition.record.id, 'computed');
  try {
    Object.assign(draft, judge(sheet, draft));
  } catch (error) {
    if (error instanceof FormulaError || error instanceof Refusal)
      throw fileError(clause.file, error.message);
    if (!(error instanceof OutOfRange)) throw error;
    const reason = `${error.symbol ? `${error.symbol} cannot be worked out: ` : ''}${error.message.replace(/\.$/, '')}.`;
    Object.assign(draft, { outcome: 'out-of-range', reason, criteria: [], surveys: [] });
  }
  crossCheck(sheet);
  addWarnings(sheet, draft.warnings);
  draft.values = sheet.values;
  draft.origins = sheet.origins;
  draft.steps = sheet.steps;
  return draft;
}

function judge(sheet: Worksheet, draft: Draft): Partial<Draft> {
  const outside = unmet(sheet, 'applies');
  if (outside) return { outcome: 'not-applicable', reason: outside.otherwise, unmet: outside.tex };
  const applies = sheet.missing.size === 0;
  const beyond = unmet(sheet, 'range');
  if (beyond) return { outcome: 'out-of-range', reason: beyond.otherwise, unmet: beyond.tex };

  sheet.edition.results.forEach((name) => sheet.read(name));
  testParts(sheet, draft);
  const { criteria, surveys } = draft;
  if (sheet.missing.size > 0) return incomplete(sheet, applies ? criteria : []);

  if (criteria.length === 0) {
    if (surveys.length > 0) return { outcome: 'survey' };
    if (sheet.steps.length > 0) return { outcome: 'computed' };
    return { outcome: 'not-applicable', reason: 'No requirement of the clause concerns this member.' };
  }
  const failed = criteria.filter(({ met }) => !met);
  // A failure that has no ratio must not show the ratio of a criterion that was met.
  const ratios = (failed.length > 0 ? failed : criteria)
    .map(({ utilisation }) => utilisation)
    .filter((ratio) => ratio !== null);
  return {
    outcome: failed.length > 0 ? 'fail' : 'pass',
    utilisation: ratios.length > 0 ? Math.max(...ratios) : null,
  };
}

function unmet(sheet: Worksheet, type: Limit['type']): Limit | undefined {
  for (const { logic } of sheet.edition.parts) {
    if (logic.type === type && sheet.sparingOptional(() => decide(logic.condition, sheet)).answer === false)
      return logic;
  }
  return undefined;
}

function testParts(sheet: Worksheet, draft: Draft): void {
  const holds = (when?: Condition): boolean | undefined => !when || decide(when, sheet);
  let block = -1;
  for (const { logic } of sheet.edition.parts) {
    block += 1;
    // A survey item stays unless it is known not to apply.
    if (logic.type === 'survey' && sheet.sparingOptional(() => holds(logic.when)).answer !== false)
      draft.surveys.push(block);
    if (logic.type !== 'require') continue;
    const { answer, spared } = sheet.sparingOptional(
      () => holds(logic.when) && testCriterion(logic.alternatives, sheet),
    );
    if (answer) draft.criteria.push({ label: logic.label, block, ...answer });
    else if (answer === undefined && spared.length > 0) {
      draft.warnings.push(`"${logic.label}" was not checked, because ${spared.join(', ')} was not given.`);
    }
  }
}

function incomplete(sheet: Worksheet, criteria: Draft['criteria']): Partial<Draft> {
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

function addWarnings(sheet: Worksheet, warnings: string[]): void {
  for (const { logic } of sheet.edition.parts) {
    if (logic.type !== 'warning' || !mayHold(logic.when, sheet)) continue;
    const quote = (_: string, name: string): string => {
      const value = sheet.peek(name);
      return typeof value === 'number'
        ? withUnit(rounded(value), sheet.clause.symbols.get(name)?.unit)
        : String(value ?? '(not worked)');
    };
    warnings.push(logic.message.replace(QUOTED_VALUE, quote));
  }
}

function mayHold(when: Condition | undefined, sheet: Worksheet): boolean {
  try {
    return !when || !!decide(when, { read: sheet.peek, rank: sheet.rank });
  } catch (error) {
    if (error instanceof OutOfRange) return true;
    throw error;
  }
}
