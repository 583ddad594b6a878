import type { Expression } from '../../formula/syntax.js';
import type { Limits } from '../../record/checklist.js';
import type { Results, Source } from '../results.js';

/** The finest that these are measured to on a ship. Anything else is taken to four significant digits. */
const FINEST: Record<string, number> = { mm: 0.1, cm: 0.01, m: 0.001, deg: 0.1 };

/** What the criteria of a member hold an input against, where it stands alone on one side of them. */
export function ruleLimits(member: string, source: Source, designed: unknown, results: Results): Limits {
  const { symbol } = source;
  const bounds = { least: [] as number[], greatest: [] as number[] };
  const isInput = (side?: Expression): boolean => side?.type === 'symbol' && side.name === symbol.name;
  for (const result of results.agreeingOn(member, source)) {
    for (const { block, comparisons } of result.criteria) {
      const logic = results.editionOf(result)?.parts[block]?.logic;
      for (const [index, { first, rest }] of (logic?.type === 'require'
        ? logic.alternatives
        : []
      ).entries()) {
        const { offered, required, relation = '=', met } = comparisons[index] ?? {};
        const limit = isInput(first) ? required : isInput(rest[0]?.operand) && offered;
        // An alternative that the design does not rely on sets no limit.
        if (typeof limit !== 'number' || !/[<>]/.test(relation) || (comparisons.length > 1 && !met)) continue;
        const side = relation.startsWith('>') === isInput(first) ? 1 : -1;
        const step = Math.max(
          10 ** (Math.floor(Math.log10(Math.abs(limit) || 1)) - 3),
          FINEST[symbol.unit ?? ''] ?? 0,
        );
        const steps = Math.ceil((side * limit) / step + (relation.endsWith('=') ? -1e-6 : 1e-6));
        const safe = Number((side * steps * step).toPrecision(14)) || 0;
        // A design that passes within the last step is its own limit.
        const isOwnLimit = met && typeof designed === 'number' && side * designed < side * safe;
        bounds[side > 0 ? 'least' : 'greatest'].push(isOwnLimit ? designed : safe);
      }
    }
  }
  return {
    least: bounds.least.length > 0 ? Math.max(...bounds.least) : undefined,
    greatest: bounds.greatest.length > 0 ? Math.min(...bounds.greatest) : undefined,
  };
}
