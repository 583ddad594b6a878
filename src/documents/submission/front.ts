import { valueText } from '../../record/digits.js';
import { groupBy } from '../../record/lists.js';
import type { AssessmentRecord, Particular } from '../../record/record.js';
import { counted } from '../../record/wording.js';
import { originText } from './origins.js';
import type { Outline } from './outline.js';
import { isJudged } from './standing.js';
import { summary } from './summary.js';
import { isSwitch } from './workings.js';

const MOST_IN_A_TITLE = 2;
/** Lines on the page of contents. */
const MOST_CONTENTS = 105;
const DRAWN = ['cross-section', 'strake', 'longitudinal', 'space'];
const LIST = new Intl.ListFormat('en-GB');

/** What the cover, the summary, the contents, the particulars and the rule basis show. */
export function frontView(record: AssessmentRecord, outline: Outline): { heading: string } {
  const { document, ship } = record;
  const judging = outline.chapters.filter(({ sections }) =>
    sections.some(({ results }) => results.some(({ criteria }) => criteria.length > 0)),
  );
  const topics = (judging.length > 0 ? judging : outline.chapters).map(({ title }) => title.toLowerCase());
  const view = {
    record,
    outline,
    heading: document.title ?? titleFor(record, topics),
    covers: `${membersText(record)}${topics.length > 0 ? `, for ${LIST.format(topics)}` : ''}`,
    societyName: record.society_name ?? record.packs[0]?.society_name ?? ship.society,
    revisions:
      document.revisions.length > 0
        ? document.revisions
        : [{ revision: document.revision ?? '', date: ship.submission_date }],
    signatories: (['prepared', 'checked', 'approved'] as const).map((role) => ({ role, ...document[role] })),
    licensed: record.clauses.filter(({ wording }) => wording).length,
    summary: summary(record, outline),
    decision: outline.decision,
    working: listed(outline),
    abridged: isAbridged(outline),
    editions: editionsOf(outline),
    // Dimensions come before choices and switches.
    particulars: record.particulars
      .toSorted((a, b) => Number(isChoice(a)) - Number(isChoice(b)))
      .map((particular) => ({
        ...particular,
        value: isSwitch(particular.value)
          ? particular.value === 'true'
            ? 'yes'
            : 'no'
          : valueText(particular.value),
        origin: originText(particular.origin),
      })),
  };
  return view;
}

/** Where the contents would pass one page, they list only the clauses that judge. The bookmarks have all. */
function listed(outline: Outline): object[] {
  const { working, sections } = outline;
  if (!isAbridged(outline)) return working;
  const supplying = new Set<object>(sections.filter(({ results }) => !results.some(isJudged)));
  return working.map((chapter) => ({
    ...chapter,
    sections: chapter.sections?.filter((each) => !supplying.has(each)),
  }));
}

function isAbridged({ working, sections }: Outline): boolean {
  return working.length + sections.length > MOST_CONTENTS;
}

function titleFor({ sections, members, packs }: AssessmentRecord, topics: string[]): string {
  if (sections) {
    const others = members.filter(({ kind }) => !DRAWN.includes(kind)).length;
    const names = [
      ...sections.map(({ id }) => `section ${id}`),
      ...(others > 0 ? [counted(others, 'other member')] : []),
    ];
    // A pack with a caveat leaves some of the scantlings to other rules.
    return `${packs.some(({ caveat }) => caveat) ? 'Rule checks' : 'Scantlings'} of ${LIST.format(names)}`;
  }
  const isFew = topics.length > 0 && topics.length <= MOST_IN_A_TITLE;
  return `Rule calculations for ${isFew ? LIST.format(topics) : counted(members.length, 'member')}`;
}

function membersText({ sections = [], members }: AssessmentRecord): string {
  const others = members.filter(({ kind }) => sections.length === 0 || !DRAWN.includes(kind)).length;
  const parts = sections.map(({ id, x, strakes, longitudinals }) => {
    const plating = counted(strakes.filter(({ t }) => t).length, 'strake');
    return `section ${id}${x === undefined ? '' : ` at x = ${x} m`} (${plating}, ${counted(longitudinals.length, 'longitudinal')})`;
  });
  if (others > 0) parts.push(counted(others, sections.length > 0 ? 'other member' : 'listed member'));
  return (LIST.format(parts) || 'the ship as a whole').replace(/^./, (first) => first.toUpperCase());
}

/** The clauses that are in one edition for one reason. The dates that the reasons turn on stand once, above them. */
function editionsOf({ sections }: Outline): object[] {
  const why = (reason: string): string =>
    reason.replace(/The (contract|submission) date, [\d-]+, is/g, (_, date: string) =>
      date === 'contract' ? 'Contract' : 'Submission',
    );
  const bySource = groupBy(sections, ({ edition, clause }) => `${edition} ${clause.edition?.notice}`);
  return [...bySource.values()].map((same) => ({
    edition: same[0]?.edition,
    notice: same[0]?.clause.edition?.notice ?? '',
    reasons: [...groupBy(same, ({ clause }) => why(clause.edition_reason))].map(([reason, clauses]) => ({
      reason,
      clauses,
    })),
  }));
}

function isChoice({ value }: Particular): boolean {
  return typeof value === 'string';
}
