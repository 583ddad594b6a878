import type { Scalar } from '../formula/syntax.js';
import { brokenBound, type SymbolSpec } from '../library/symbol.js';
import type { Limits } from '../record/checklist.js';
import { needsAttention, type CriterionResult, type Result } from '../record/result.js';
import { passingInterval, type Trial } from './interval.js';
import type { Target, Trials } from './trials.js';

/** The finest that these are measured to on a ship. Anything else is taken to four significant digits. */
const FINEST: Record<string, number> = { mm: 0.1, cm: 0.01, m: 0.001, deg: 0.1 };

/** What one input may be, with all else as designed, for every result that it reaches. */
export function limitsOf(target: Target, symbol: SymbolSpec, designed: Scalar | undefined, trials: Trials): Limits {
  const affected = trials.affectedBy(target);
  const tried = new Map<Scalar, Trial>();

  /** A failure that the design has already, and that this input has no part in, sets no limit. */
  const excused = ({ member, clause }: Result, { block }: CriterionResult, before?: Result): boolean =>
    before?.criteria.some((criterion) => criterion.block === block && !criterion.met) === true &&
    !trials.reaches(member, trials.dependencies.ofBlock(clause, block), target);
  const stands = (result: Result, index: number): boolean =>
    !needsAttention(result.outcome) ||
    (result.outcome === 'fail' &&
      result.criteria.every((criterion) => criterion.met || excused(result, criterion, affected[index])));
  const tryAt = (value: Scalar): Trial | undefined => {
    if (typeof value === 'number' && brokenBound(symbol, value)) return undefined;
    if (!tried.has(value)) {
      const results = value === designed ? affected : trials.rework(target, value, affected);
      tried.set(value, { passes: results.every(stands), margins: new Map(results.flatMap(marginsOf)) });
    }
    return tried.get(value);
  };

  if (symbol.choices) {
    const acceptable = symbol.choices.filter((choice) => tryAt(choice)?.passes);
    return acceptable.length > 0 ? { acceptable } : { unattainable: true };
  }
  const stepAt = (value: number): number =>
    symbol.integer
      ? 1
      : Math.max(10 ** (Math.floor(Math.log10(Math.abs(value) || 1)) - 3), FINEST[symbol.unit ?? ''] ?? 0);
  return passingInterval(Number(designed ?? 1), { tryAt, stepAt });
}

function marginsOf({ member, clause, criteria }: Result): [string, number][] {
  return criteria.flatMap(({ block, comparisons: [only, ...alternatives] }): [string, number][] => {
    if (!only || alternatives.length > 0) return [];
    const { offered, relation, required } = only;
    if (typeof offered !== 'number' || typeof required !== 'number') return [];
    return [[`${member} ${clause} ${block}`, relation.startsWith('<') ? required - offered : offered - required]];
  });
}
