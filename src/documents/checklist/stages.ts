import type { ChecklistLine } from '../../record/checklist.js';
import { groupBy, slices } from '../../record/lists.js';
import { titleOf } from '../../record/wording.js';

type Placed = Pick<ChecklistLine, 'stage' | 'location'>;

export interface Stage<Line> {
  anchor: string;
  title: string;
  lines: Line[];
}

export const NO_LOCATION = 'No location given';

/** Each part starts a page and is printed whole, so this bounds the browser's memory. */
const LINES_IN_A_PART = 300;

export function byStage<Line extends Placed>(lines: readonly Line[]): Stage<Line>[] {
  return [...groupBy(lines, ({ stage }) => stage)].map(([stage, own]) => ({
    anchor: stage,
    title: titleOf(stage),
    lines: own,
  }));
}

/** A stage as one or more tables, in which each location heads its lines. */
export function inParts<Line extends Placed>({ anchor, title, lines }: Stage<Line>): object[] {
  return slices(lines, LINES_IN_A_PART).map((own, part) => {
    const locations = [...groupBy(own, ({ location }) => location || NO_LOCATION)];
    return {
      anchor,
      title,
      first: part === 0,
      locations: locations.map(([location, lines]) => ({ location, lines })),
    };
  });
}
