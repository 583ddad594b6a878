import type { Scalar } from '../formula/syntax.js';
import { brokenBound, type SymbolSpec } from '../library/symbol.js';
import type { Limits } from '../record/checklist.js';
import {
  needsAttention,
  type ComparisonResult,
  type CriterionResult,
  type Result,
} from '../record/result.js';
import { probesOf } from './deciding-cases.js';
import { passingInterval, type Trial } from './interval.js';
import { plainly } from './plain-criteria.js';
import type { Target, Trials } from './trials.js';

/** The finest that these are measured to on a ship. Anything else is taken to four significant digits. */
const FINEST: Record<string, number> = { mm: 0.1, cm: 0.01, m: 0.001, deg: 0.1 };

type Worked = Trial & { comparisons: ComparisonResult[] };

/** What one input may be, with all else as designed, for every result that it reaches. */
export function limitsOf(
  target: Target,
  symbol: SymbolSpec,
  designed: Scalar | undefined,
  trials: Trials,
): Limits {
  const affected = trials.affectedBy(target);
  const probes = affected.flatMap((result) => probesOf(result, trials.dependencies));
  const shortcuts = affected.flatMap((result) => plainly(result, target, trials) ?? []);
  const resultsAt = (value: Scalar): Result[] =>
    typeof value === 'number' && shortcuts.length === affected.length
      ? shortcuts.map((restate) => restate(value))
      : trials.rework(target, value, probes);
  const before =
    designed !== undefined && probes.some(({ choices }) => choices)
      ? resultsAt(designed)
      : probes.map(({ result }) => result);
  const tried = new Map<Scalar, Worked>();
  const tryAt = (value: Scalar): Worked | undefined => {
    if (typeof value === 'number' && brokenBound(symbol, value)) return undefined;
    if (!tried.has(value)) {
      const results = value === designed ? before : resultsAt(value);
      tried.set(value, {
        passes: results.every((result, index) => stands(result, before[index], target, trials)),
        margins: new Map(results.flatMap(marginsOf)),
        comparisons: results.flatMap(({ criteria }) => criteria.flatMap(({ comparisons }) => comparisons)),
      });
    }
    return tried.get(value);
  };

  if (symbol.choices) return choiceLimits(symbol.choices, designed, tryAt);
  const stepAt = (value: number): number =>
    symbol.integer
      ? 1
      : Math.max(10 ** (Math.floor(Math.log10(Math.abs(value) || 1)) - 3), FINEST[symbol.unit ?? ''] ?? 0);
  return passingInterval(Number(designed ?? 1), { tryAt, stepAt });
}

function stands(result: Result, designed: Result | undefined, target: Target, trials: Trials): boolean {
  const { member, clause, outcome, criteria } = result;
  if (outcome !== 'fail' && needsAttention(outcome)) return false;
  return criteria.every(({ block, met, comparisons }) => {
    const before = designed?.criteria.find((criterion) => criterion.block === block);
    if (met && comparisons.length === 1) return true;
    const own = trials.dependencies
      .ofAlternatives(clause, block)
      .map((dependencies) => trials.reaches(member, dependencies, target));
    const meetsOwn = (criterion?: Pick<CriterionResult, 'comparisons'>): boolean =>
      criterion?.comparisons.some((comparison, index) => comparison.met && own[index]) ?? false;
    // A limit does not lean on an alternative that the measurement says nothing about.
    if (meetsOwn(before)) return meetsOwn({ comparisons });
    // A failure that the design has already, and that this input has no part in, sets no limit.
    return met || (before?.met === false && !own.includes(true));
  });
}

function marginsOf({ criteria }: Result, position: number): [string, number][] {
  return criteria.flatMap(({ block, comparisons }) =>
    comparisons.flatMap(({ offered, relation, required }, index): [string, number][] => {
      if (typeof offered !== 'number' || typeof required !== 'number') return [];
      const margin = relation.startsWith('<') ? required - offered : offered - required;
      return [[`${position} ${block} ${index}`, margin]];
    }),
  );
}

function choiceLimits(
  choices: readonly string[],
  designed: Scalar | undefined,
  tryAt: (choice: Scalar) => Worked | undefined,
): Limits {
  const acceptable = choices.filter((choice) => tryAt(choice)?.passes);
  if (acceptable.length === 0) return { unattainable: true };
  const ranked = (choice: Scalar): ComparisonResult[] =>
    (tryAt(choice)?.comparisons ?? []).filter(
      ({ offered, relation, reserve }) => offered === choice && relation === '>=' && reserve !== undefined,
    );
  const rankDecides = choices.every(
    (choice) => acceptable.includes(choice) || ranked(choice).some(({ met }) => !met),
  );
  const [tightest] = (designed === undefined ? [] : ranked(designed)).sort(
    (a, b) => (a.reserve ?? 0) - (b.reserve ?? 0),
  );
  return { acceptable, least_choice: rankDecides && tightest ? String(tightest.required) : undefined };
}
