import type { Outline } from '../documents/submission/outline.js';
import type { AssessmentRecord } from '../record/record.js';
import { resultKey, type Result } from '../record/result.js';
import type { Supplier } from './review.js';

const SHIP = 'ship';

/** Finds the result that handed a value to another. */
export class Suppliers {
  private readonly positions: Map<string, number>;

  constructor(
    private readonly record: AssessmentRecord,
    private readonly outline: Outline,
  ) {
    this.positions = new Map(record.results.map((result, at) => [resultKey(result), at]));
  }

  of(name: string, { member, values, origins }: Result): Supplier | undefined {
    const origin = origins[name];
    if (origin?.kind !== 'clause') return undefined;
    const clause = this.record.clauses.findIndex(({ id }) => id === origin.clause);
    if (clause < 0) return undefined;
    const position = this.nearest(origin.clause, member);
    const result = this.record.results[position ?? -1];
    if (!result) return { clause };

    // The record names the supplying clause and not its symbol, which need not have the same name.
    const offered = (this.record.clauses[clause]?.symbols ?? [])
      .flatMap((symbol) => (symbol.role === 'result' ? symbol.name : []))
      .sort((a, b) => Number(b === name) - Number(a === name));
    const supplied = offered.find((each) =>
      [result, ...(result.cases ?? [])].some((held) => String(held.values[each]) === String(values[name])),
    );
    const otherCase = !!result.case && String(result.values[supplied ?? name]) !== String(values[name]);
    return { clause, result: position, name: supplied, otherCase: otherCase || undefined };
  }

  /** The member's own result, or that of what it is part of, or the ship's. */
  private nearest(clause: string, member: string): number | undefined {
    const own = this.positions.get(resultKey({ clause, member }));
    if (own !== undefined || member === SHIP) return own;
    return this.nearest(clause, this.outline.member(member)?.part_of ?? SHIP);
  }
}
