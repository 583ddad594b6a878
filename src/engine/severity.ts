import type { Value } from '../formula/syntax.js';
import { OUTCOMES, type Calculation, type Outcome } from '../record/result.js';

/** The reserve where no grade is compared. */
export const AMPLE = 1_000_000;

export interface Severity {
  readonly outcome: Outcome;
  readonly utilisation: number | null;
  /** The fewest steps by which a grade stands above the one required. */
  readonly reserve: number;
  /** The main result. */
  readonly main: Value | undefined;
}

export function severityOf({ outcome, utilisation, criteria, values }: Calculation, main: string): Severity {
  let least = AMPLE;
  for (const { comparisons } of criteria)
    for (const { reserve = least } of comparisons) least = Math.min(least, reserve);
  return { outcome, utilisation, reserve: least, main: values[main] };
}

export function outranks(outcome: Outcome, other: Outcome): boolean {
  return OUTCOMES.indexOf(outcome) < OUTCOMES.indexOf(other);
}

/** A failure, then the higher utilisation, the lesser reserve of grade, and the larger main result. */
export function isMoreSevere(one: Severity, other: Severity): boolean {
  const lead =
    Number(one.outcome === 'fail') - Number(other.outcome === 'fail') ||
    (one.utilisation ?? 0) - (other.utilisation ?? 0) ||
    other.reserve - one.reserve ||
    sizeOf(one.main) - sizeOf(other.main);
  return lead > 0;
}

function sizeOf(value: Value | undefined): number {
  return value === undefined ? 0 : Math.abs(Number(value)) || 0;
}
