import {
  groupsOf,
  membersByClause,
  sidesOf,
  tallyText,
  type Change,
  type Comparison,
  type Standing,
} from '../../record/comparison.js';
import { utilisationText } from '../../record/digits.js';
import { slices } from '../../record/lists.js';
import { render } from '../render.js';

/** Rows that are printed together. Beyond this the browser slows down more than in proportion. */
const ROWS_IN_A_PART = 400;

/**
 * The parts of a document that list a comparison. `opening` is the template of the first: a heading,
 * and the partial "comparison-body".
 */
export function comparisonParts(comparison: Comparison, opening: string, context: object): (() => string)[] {
  const { members, inputs, editions } = comparison;
  const membership = [
    { label: 'Added', ids: members.added },
    { label: 'Removed', ids: members.removed },
  ];
  const tables: { type: string; title: string; rows: object[] }[] = [
    ...groupsOf(comparison).map(({ kind, title, changes }) => ({
      title: `${title} (${changes.length})`,
      ...(kind === 'edition-only'
        ? { type: 'brief', rows: membersByClause(changes) }
        : { type: 'results', rows: changes.map(changeView) }),
    })),
    { type: 'inputs', title: 'Inputs', rows: inputs },
    { type: 'members', title: 'Members', rows: membership.filter(({ ids }) => ids.length > 0) },
    { type: 'editions', title: 'Editions', rows: editions },
  ];

  const parts: object[][] = [[]];
  for (const table of tables) {
    for (const [position, rows] of slices(table.rows, ROWS_IN_A_PART).entries()) {
      if (position > 0) parts.push([]);
      parts.at(-1)?.push({ ...table, rows, continued: position > 0 });
    }
  }
  const view = { ...context, sides: [comparison.before, comparison.after], tally: tallyText(comparison) };
  return parts.map(
    (sections, position) => () => render(position === 0 ? opening : 'comparison-more', { ...view, sections }),
  );
}

function changeView(change: Change): object {
  const standing = (side: Standing | null): object | null =>
    side && { ...side, utilisation: utilisationText(side.utilisation) };
  return {
    ...change,
    sides: [change.before, change.after].map(standing),
    differences: change.differences.map((difference) => ({ ...difference, shown: sidesOf(difference) })),
  };
}
