import { valueText } from '../../record/digits.js';
import type { AssessmentRecord, Particular } from '../../record/record.js';
import { COMPARISON_STYLES } from '../comparison/comparison.js';
import { comparisonParts } from '../comparison/view.js';
import type { Document } from '../document.js';
import { frameFor } from '../frame.js';
import { render, shellFor } from '../render.js';
import { groupBy, slices } from '../../record/lists.js';
import { chapterParts } from './chapter.js';
import type { Detail } from './detail.js';
import { elementsView } from './elements.js';
import { memberIndex } from './member-index.js';
import { Outline } from './outline.js';
import { reasonsIn, warningsIn } from './remarks.js';
import { summary } from './summary.js';
import { originText } from './worked-member.js';

const ENTRIES_IN_A_PART = 1000;
const DEFAULT_TITLE = 'Hull structure: rule calculations';

export async function submission(record: AssessmentRecord, detail: Detail): Promise<Document> {
  const outline = new Outline(record);
  const { document, ship } = record;
  const view = {
    record,
    outline,
    heading: document.title ?? DEFAULT_TITLE,
    societyName: record.packs[0]?.society_name ?? ship.society,
    revisions:
      document.revisions.length > 0
        ? document.revisions
        : [{ revision: document.revision ?? '', date: ship.submission_date }],
    signatories: (['prepared', 'checked', 'approved'] as const).map((role) => ({ role, ...document[role] })),
    licensed: record.clauses.filter(({ wording }) => wording).length,
    summary: summary(record, outline),
    // Dimensions come before choices and switches.
    particulars: record.particulars
      .toSorted((a, b) => Number(isChoice(a)) - Number(isChoice(b)))
      .map((particular) => ({
        ...particular,
        value: valueText(particular.value),
        origin: originText(particular.origin),
      })),
  };
  const index = memberIndex(record, outline);
  const margins = frameFor(
    record,
    view.heading,
    [outline.chapters, outline.elements ?? [], outline.coverage, outline.index]
      .flat()
      .map(({ anchor, number, title }) => ({
        page: anchor,
        title: `${number} ${title}`,
      })),
  );
  return {
    ...(await shellFor(
      ['submission/submission.css', 'submission/elements.css', COMPARISON_STYLES],
      margins,
      JSON.stringify(record),
    )),
    title: margins.title,
    parts: [
      () => render('front', view),
      ...(record.predecessor
        ? comparisonParts(record.predecessor, 'predecessor', { ...outline.predecessor })
        : []),
      () => render('particulars', view) + render('basis', view),
      ...outline.chapters.flatMap((chapter) => chapterParts(chapter, detail, outline)),
      ...(record.elements ? [() => render('elements', elementsView(record, outline))] : []),
      () => render('coverage', coverageView(record, outline), view),
      ...(index.length > 0 ? slices(index, ENTRIES_IN_A_PART) : [[]]).map(
        (entries, run) => () => render('member-index', { outline, index: entries, opens: run === 0 }),
      ),
    ],
    bookmarks: outline.bookmarks(),
    date: ship.submission_date,
  };
}

function isChoice({ value }: Particular): boolean {
  return typeof value === 'string';
}

function coverageView({ coverage }: AssessmentRecord, { sections }: Outline): object {
  return {
    ...coverage,
    unfinished: sections.flatMap((section) => reasonsIn(section, ['out-of-range', 'incomplete'])),
    inapplicable: sections.flatMap((section) => reasonsIn(section, ['not-applicable'])),
    warnings: sections.flatMap(warningsIn),
    leftOut: [...groupBy(coverage.left_out, ({ reason }) => reason)].map(([reason, clauses]) => ({
      reason,
      clauses,
    })),
    readings: sections.flatMap((section) =>
      section.clause.body.flatMap((block) => (block.type === 'reading' ? { section, text: block.text } : [])),
    ),
  };
}
