import { paragraphsWithoutAdvice, withoutAdvice } from '../../record/advice.js';
import type { Paragraph } from '../../record/clause.js';
import { groupBy } from '../../record/lists.js';
import type { Answer, AssessmentRecord } from '../../record/record.js';
import { counted } from '../../record/wording.js';
import type { Outline, Section } from './outline.js';
import { inRuns, reasonsIn, warningsIn, type Remark } from './remarks.js';

/** More members than this are counted, and left to the record. */
const MOST_NAMED = 12;

export interface Interpretation {
  number: number;
  section: Section;
  text: Paragraph[];
  /** Printed in its place. */
  answer?: Answer;
}

export function interpretationsOf({ document }: AssessmentRecord, { sections }: Outline): Interpretation[] {
  return sections
    .flatMap((section) =>
      section.clause.body
        .filter((block) => block.type === 'reading')
        .map((block, at) => ({
          section,
          text: paragraphsWithoutAdvice('text' in block ? block.text : []),
          answer: document.answers?.find(
            ({ clause, reading }) => clause === section.clause.id && reading === at + 1,
          ),
        })),
    )
    .map((reading, at) => ({ ...reading, number: at + 1 }));
}

/** The record's warnings, but for those that only repeat a requirement that is not checked. */
export function generalWarnings({ warnings, not_checked: gaps = [] }: AssessmentRecord): string[] {
  const repeats = (warning: string): boolean =>
    gaps.some(({ what, reference }) => warning.startsWith(`${what.replace(/\.$/, '')} (${reference})`));
  return warnings.filter((warning) => !repeats(warning)).map(withoutAdvice);
}

export function coverageView(record: AssessmentRecord, outline: Outline): object {
  const { coverage, not_checked: gaps = [] } = record;
  const all = [...outline.sections, ...outline.idle];
  const named = (members: string[]): string[] => {
    const runs = inRuns(members, outline);
    return runs.length > MOST_NAMED ? [...members.slice(0, 4), `and ${members.length - 4} more`] : runs;
  };
  const briefly = (remarks: Remark[]): Remark[] =>
    remarks.map((each) => ({ ...each, members: named(each.members) }));
  const titles = new Map([...record.clauses, ...coverage.left_out].map(({ id, title }) => [id, title]));
  const listed = (ids: string[]): string => ids.map((id) => titles.get(id)).join('; ');
  const chapters = coverage.chapters ?? [];
  const isBare = (chapter: (typeof chapters)[number]): boolean =>
    chapter.status === 'not-checked' && chapter.unfinished.length + chapter.not_checked.length === 0;
  // The gaps are numbered chapter by chapter.
  const order = [...new Set([...chapters.flatMap((chapter) => chapter.not_checked), ...gaps.keys()])];
  return {
    ...coverage,
    chapters: chapters.map((chapter) => ({
      ...chapter,
      clauses: chapter.clauses.length > 0 ? counted(chapter.clauses.length, 'clause') : '',
      gaps: order
        .flatMap((position, at) => (chapter.not_checked.includes(position) ? `N${at + 1}` : []))
        .join(', '),
      untouched: chapter.status === 'not-checked' && chapter.unfinished.length === 0,
      unfinished: listed(chapter.unfinished),
      leftOut: isBare(chapter) ? '' : listed(chapter.left_out),
      bare: isBare(chapter),
    })),
    gaps: order
      .flatMap((position) => gaps[position] ?? [])
      .map(({ members, reference, what }, at) => ({
        number: `N${at + 1}`,
        reference,
        what: withoutAdvice(what),
        members: named(members),
      })),
    general: generalWarnings(record),
    declarations: coverage.declarations?.map((each) => ({ ...each, members: inRuns(each.members, outline) })),
    unfinished: briefly(all.flatMap((section) => reasonsIn(section, ['out-of-range', 'incomplete']))),
    warnings: briefly(all.flatMap(warningsIn)),
    idle: [...groupBy(outline.idle, whyIdle)].map(([reason, sections]) => ({ reason, sections })),
    // A yard's own coverage.hbs may list these three.
    inapplicable: all.flatMap((section) => reasonsIn(section, ['not-applicable'])),
    leftOut: [...groupBy(coverage.left_out, ({ reason }) => reason)].map(([reason, clauses]) => ({
      reason,
      clauses,
    })),
    readings: interpretationsOf(record, outline),
  };
}

function whyIdle(section: Section): string {
  return reasonsIn(section, ['not-applicable'])
    .map(({ text }) => text)
    .join(' ');
}
