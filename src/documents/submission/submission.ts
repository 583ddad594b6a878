import { slices } from '../../record/lists.js';
import type { AssessmentRecord } from '../../record/record.js';
import { COMPARISON_STYLES } from '../comparison/comparison.js';
import { comparisonParts } from '../comparison/view.js';
import type { Document } from '../document.js';
import { frameFor } from '../frame.js';
import { render, shellFor } from '../render.js';
import { chapterPieces } from './chapter.js';
import { coverageView, interpretationsOf } from './coverage.js';
import type { Detail } from './detail.js';
import { drawingsView, girderView } from './drawings.js';
import { elementsView } from './elements.js';
import { frontView } from './front.js';
import { memberIndex } from './member-index.js';
import { Outline, type Heading } from './outline.js';
import { partsOf, type Piece } from './parts.js';
import { scantlingPieces } from './scantlings.js';
import { standingsOf } from './standing.js';
import { Workings } from './workings.js';

const ENTRIES_IN_A_PART = 2000;
const STYLES = ['decision', 'working', 'elements'].map((name) => `submission/${name}.css`);

/** The decision first, and the working after it. */
export async function submission(record: AssessmentRecord, detail: Detail): Promise<Document> {
  const outline = new Outline(record);
  const standings = standingsOf(record);
  const interpretations = interpretationsOf(record, outline);
  const view = frontView(record, outline);
  // A yard's own templates may set each chapter on pages of its own, which then bear its name.
  const chapters = [outline.coverage, ...outline.working];
  const margins = frameFor(
    record,
    view.heading,
    chapters.map(({ anchor, number, title }) => ({ page: anchor, title: `${number} ${title}` })),
  );
  const chapter = (
    heading: Heading | undefined,
    lines: number,
    template: string,
    contents: () => object,
  ): Piece[] => (heading ? [{ lines, make: () => render(template, contents()) }] : []);
  const entries = memberIndex(record, standings, outline);
  const index = slices(entries, ENTRIES_IN_A_PART);
  const cited = new Set(entries.flatMap(({ places }) => places.map(({ anchor }) => anchor)));
  const pieces = [
    ...chapter(outline.drawings, 150, 'drawings', () => drawingsView(record, standings, outline)),
    ...scantlingPieces(record, standings, cited, outline),
    { lines: 100, make: () => render('coverage', coverageView(record, outline), view) },
    ...chapter(outline.girder, 200, 'girder', () => girderView(record, outline)),
    ...chapterPieces({ outline, interpretations, detail, workings: new Workings(record, outline, detail) }),
    ...chapter(outline.elements, 0, 'elements', () => elementsView(record, outline)),
    ...chapter(outline.interpretations, 0, 'interpretations', () => ({ outline, interpretations })),
  ];
  const basis = (): string => render('particulars', view) + render('basis', view);
  const { predecessor } = record;
  if (predecessor) pieces.unshift({ lines: 60, make: basis });
  return {
    ...(await shellFor([...STYLES, COMPARISON_STYLES], margins, wordsOf(record))),
    title: margins.title,
    parts: [
      () => render('front', view) + (predecessor ? '' : render('part', { body: basis(), follows: true })),
      ...(predecessor ? comparisonParts(predecessor, 'predecessor', { ...outline.predecessor }) : []),
      ...partsOf(pieces),
      ...(index.length > 0 ? index : [[]]).map(
        (some, run) => () =>
          render('part', { body: render('member-index', { outline, index: some, opens: run === 0 }) }),
      ),
    ],
    bookmarks: outline.bookmarks(),
    date: record.ship.submission_date,
  };
}

/** Every word of a record. The bulk of its results is numbers, and words that stand in its clauses and members. */
function wordsOf(record: AssessmentRecord): string {
  const remarks = new Set(record.results.flatMap(({ reason = '', warnings }) => [reason, ...warnings]));
  return JSON.stringify({ ...record, results: [...remarks], chains: undefined, sections: undefined });
}
