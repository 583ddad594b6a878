import type { Design } from '../design/design.js';
import { cautionsOf } from '../library/cautions.js';
import { SHIP } from '../library/header.js';
import { groupBy } from '../record/lists.js';
import type { Coverage } from '../record/record.js';
import { isGiven, type Result } from '../record/result.js';
import { editionBinding } from '../engine/choose-edition.js';
import type { SubjectTree } from '../engine/subject-tree.js';

/**
 * The ship's inputs that neither the clauses of these results nor the suppliers that they may have asked take.
 * It goes by the text in force, since a result shows only what its governing load case read.
 */
export function unreadParticulars(design: Design, results: readonly Result[]): string[] {
  const { library, keyOf } = design.catalogue;
  const unread = new Set(design.particulars.keys());
  const byClause = groupBy(results, ({ clause }) => clause);
  const reached = new Set(byClause.keys());
  for (const id of reached) {
    if (unread.size === 0) break;
    for (const symbol of editionBinding(library.clause(id), design.ship)?.inputs ?? []) {
      const { name, of, link } = symbol;
      if (of === SHIP) unread.delete(keyOf(symbol, SHIP));
      if (link && !byClause.get(id)?.every(({ origins }) => isGiven(origins[name]))) reached.add(link.clause);
    }
  }
  return [...unread];
}

/** An unread input is no fault, unless a clause for the whole ship that was left out would fail with it. */
export function unreadWarnings(design: Design, coverage: Coverage, tree: SubjectTree): string[] {
  const { library, packs, keyOf } = design.catalogue;
  const { unread_particulars: unread = [], left_out: leftOut } = coverage;
  const demands = packs.flatMap((pack) => cautionsOf(pack).demands);
  return leftOut.flatMap(({ id, reference }) => {
    const { applies_to: kinds, symbols, topic } = library.header(id);
    const keys = [...symbols.values()].flatMap((symbol) => (symbol.of === SHIP ? keyOf(symbol, SHIP) : []));
    const taken = unread.filter((key) => keys.includes(key));
    if (!kinds.includes(SHIP) || taken.length === 0) return [];
    if (!library.clause(id).parts.some(({ logic }) => logic.type === 'require')) return [];
    return tree
      .subject(SHIP)
      .calculate(id)
      .criteria.filter(({ met }) => !met)
      .filter(({ label }) => !demands.some(({ clause, criterion }) => clause === id && criterion === label))
      .map(
        ({ label }) =>
          `With the ship's ${taken.join(', ')} as given, "${label}" of ${reference} is not met. The verdict does not count it, because the topic ${topic} is not covered.`,
      );
  });
}
