import type { SymbolRecord } from '../record/clause.js';
import type { Calculation } from '../record/result.js';

/** A failure, then the highest utilisation, the least reserve of grade, and the largest last result. */
export function mostSevere<Item>(
  items: readonly Item[],
  calculationOf: (item: Item) => Calculation,
  symbols: readonly SymbolRecord[],
): Item | undefined {
  if (items.length < 2) return items[0];
  const main = symbols.findLast(({ role }) => role === 'result')?.name ?? '';
  const rated = items.map((item) => {
    const { outcome, utilisation, criteria, values } = calculationOf(item);
    const reserves = criteria.flatMap(({ comparisons }) =>
      comparisons.flatMap(({ reserve }) => reserve ?? []),
    );
    const rating = [
      Number(outcome === 'fail'),
      utilisation ?? 0,
      -Math.min(Number.MAX_VALUE, ...reserves),
      Math.abs(Number(values[main])) || 0,
    ];
    return { item, rating };
  });
  return rated.reduce((worst, next) => {
    const lead = next.rating
      .map((part, index) => part - (worst.rating[index] ?? 0))
      .find((difference) => difference !== 0);
    return (lead ?? 0) > 0 ? next : worst;
  }).item;
}
