import type { Value } from '../formula/syntax.js';
import { OUTCOMES, type CriterionResult, type Outcome } from '../record/result.js';

export interface Severity {
  readonly outcome: Outcome;
  readonly utilisation: number | null;
  readonly criteria: readonly CriterionResult[];
  /** The main result. */
  readonly main: Value | undefined;
}

export function outranks(outcome: Outcome, other: Outcome): boolean {
  return OUTCOMES.indexOf(outcome) < OUTCOMES.indexOf(other);
}

/** A failure, then the higher utilisation, the lesser reserve of grade, and the larger main result. */
export function isMoreSevere(one: Severity, other: Severity): boolean {
  const lead =
    Number(one.outcome === 'fail') - Number(other.outcome === 'fail') ||
    (one.utilisation ?? 0) - (other.utilisation ?? 0) ||
    reserveOf(other) - reserveOf(one) ||
    sizeOf(one.main) - sizeOf(other.main);
  return lead > 0;
}

function sizeOf(value: Value | undefined): number {
  return value === undefined ? 0 : Math.abs(Number(value)) || 0;
}

function reserveOf({ criteria }: Severity): number {
  let least = Number.MAX_VALUE;
  for (const { comparisons } of criteria)
    for (const { reserve = least } of comparisons) least = Math.min(least, reserve);
  return least;
}
