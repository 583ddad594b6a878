import type { Outline } from '../documents/submission/outline.js';
import type { Value } from '../formula/syntax.js';
import type { AssessmentRecord } from '../record/record.js';
import type { Result } from '../record/result.js';
import type { Supplier } from './review.js';

const SHIP = 'ship';

/** Finds the result that handed a value to another. */
export class Suppliers {
  private positions?: Map<string, Map<string, number>>;
  /** For each clause, its position and the names of its results. */
  private readonly clauses: Map<string, { clause: number; offered: string[] }>;

  constructor(
    private readonly record: AssessmentRecord,
    private readonly outline: Outline,
  ) {
    this.clauses = new Map(
      record.clauses.map(({ id, symbols }, clause) => [
        id,
        { clause, offered: symbols.filter(({ role }) => role === 'result').map(({ name }) => name) },
      ]),
    );
  }

  of(name: string, { member, values, origins }: Result): Supplier | undefined {
    const origin = origins[name];
    if (origin?.kind !== 'clause') return undefined;
    const { clause, offered = [] } = this.clauses.get(origin.clause) ?? {};
    if (clause === undefined) return undefined;
    const position = this.nearest(origin.clause, member);
    const result = this.record.results[position ?? -1];
    if (!result) return { clause };

    // The record names the supplying clause and not its symbol, which need not have the same name.
    const taken = values[name];
    const gave = (each: string): boolean =>
      isSame(result.values[each], taken) || !!result.cases?.some((held) => isSame(held.values[each], taken));
    const supplied = offered.includes(name) && gave(name) ? name : offered.find(gave);
    const otherCase = !!result.case && !isSame(result.values[supplied ?? name], taken);
    return { clause, result: position, name: supplied, otherCase: otherCase || undefined };
  }

  /** The member's own result, or that of what it is part of, or the ship's. */
  private nearest(clause: string, member: string): number | undefined {
    const own = (this.positions ??= positionsOf(this.record.results)).get(clause)?.get(member);
    if (own !== undefined || member === SHIP) return own;
    return this.nearest(clause, this.outline.member(member)?.part_of ?? SHIP);
  }
}

/** By clause, and then by member. */
function positionsOf(results: readonly Result[]): Map<string, Map<string, number>> {
  const positions = new Map<string, Map<string, number>>();
  for (const [at, { clause, member }] of results.entries())
    positions.set(clause, (positions.get(clause) ?? new Map<string, number>()).set(member, at));
  return positions;
}

function isSame(a: Value | undefined, b: Value | undefined): boolean {
  return a === b || ((typeof a !== 'number' || typeof b !== 'number') && String(a) === String(b));
}
