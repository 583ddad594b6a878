import { valueText } from '../../record/digits.js';
import type { AssessmentRecord } from '../../record/record.js';
import type { Result } from '../../record/result.js';
import { COMPARISON_STYLES } from '../comparison/comparison.js';
import { comparisonParts } from '../comparison/view.js';
import { Formulas } from '../formulas.js';
import type { Document } from '../document.js';
import { frameFor } from '../frame.js';
import { render, shellFor } from '../render.js';
import { groupBy } from '../text.js';
import { clauseText } from './clause-text.js';
import { memberIndex } from './member-index.js';
import { memberTable } from './member-table.js';
import { Outline, type Chapter, type Section } from './outline.js';
import { reasonsIn, warningsIn } from './remarks.js';
import { summary } from './summary.js';
import { originText, workedMember } from './worked-member.js';

/** "governing" works the governing member of each clause and every failing one; "full" works them all. */
export type Detail = 'governing' | 'full';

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
    summary: summary(record, outline),
    particulars: record.particulars.map((particular) => ({
      ...particular,
      value: valueText(particular.value),
      origin: originText(particular.origin),
    })),
  };
  const margins = frameFor(
    record,
    view.heading,
    [...outline.chapters, outline.coverage, outline.index].map(({ anchor, number, title }) => ({
      page: anchor,
      title: `${number} ${title}`,
    })),
  );
  const chapter = ({ sections, ...heading }: Chapter): string =>
    render(
      'chapter',
      { ...heading, sections: sections.map((section) => sectionView(section, detail, outline)) },
      view,
    );
  return {
    ...(await shellFor(['submission/submission.css', COMPARISON_STYLES], margins, JSON.stringify(record))),
    title: margins.title,
    parts: [
      () => render('front', view),
      ...(record.predecessor
        ? comparisonParts(record.predecessor, 'predecessor', { ...outline.predecessor })
        : []),
      () => render('particulars', view) + render('basis', view),
      ...outline.chapters.map((each) => () => chapter(each)),
      () => render('coverage', coverageView(record, outline), view),
      () => render('member-index', { outline, index: memberIndex(record, outline) }),
    ],
    bookmarks: outline.bookmarks(),
    date: ship.submission_date,
  };
}

function sectionView(section: Section, detail: Detail, outline: Outline): object {
  const { clause, results } = section;
  const formulas = new Formulas(clause.symbols);
  const governs = (result: Result): boolean => result.member === clause.governing;
  const inFull = (result: Result): boolean =>
    governs(result) ||
    outline.feedsGoverning(result) ||
    result.outcome === 'fail' ||
    result.outcome === 'out-of-range' ||
    (detail === 'full' && Object.keys(result.values).length > 0);
  return {
    ...section,
    text: clauseText(clause, formulas, results),
    symbols: clause.symbols.map((symbol) => ({
      ...symbol,
      supplier: symbol.from && outline.sectionOf(symbol.from),
      default:
        symbol.default &&
        (symbol.choices?.includes(symbol.default)
          ? `\\text{${symbol.default}}`
          : formulas.print(formulas.expression(symbol.default), 'shared')),
    })),
    worked: results
      .filter(inFull)
      .sort((a, b) => Number(governs(b)) - Number(governs(a)))
      .map((result) => workedMember(result, section, formulas, outline)),
    table: memberTable(section, outline),
    remarks: [
      ...reasonsIn(section, ['out-of-range', 'incomplete', 'not-applicable']),
      ...warningsIn(section),
    ],
  };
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
