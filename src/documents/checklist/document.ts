import { drawSection } from '../../drawing/section.js';
import { ENTRY_KEYS, fieldName, type ChecklistRecord } from '../../record/checklist.js';
import { withGaps } from '../../record/not-checked.js';
import { VERDICT_TEXT } from '../../record/wording.js';
import type { Document } from '../document.js';
import { frameFor } from '../frame.js';
import { render, shellFor } from '../render.js';
import { addFormFields } from './form-fields.js';
import { howToFill, LEAST_MARGIN, lineText } from './line-text.js';
import { bySpace, inParts } from './spaces.js';

const PAGE = 'route';
/** mm of paper. */
const DRAWING = { width: 165, height: 171 };

/** The checklist, for a record from `withChecklist`. */
export async function checklistDocument(record: ChecklistRecord): Promise<Document> {
  const lines = record.checklist.map((line, index) => ({
    ...line,
    ...lineText(line),
    field: Object.fromEntries(ENTRY_KEYS.map((key) => [key, fieldName(index, key)])),
  }));
  const spaces = bySpace(lines).map((space) => ({
    ...space,
    section: space.lines[0]?.section,
    numbers: space.lines.map(({ member }) => member).join(', '),
  }));
  const front = {
    record,
    verdict: VERDICT_TEXT[record.verdict] + withGaps(record.not_checked?.length),
    howToFill: howToFill(record, record.checklist),
    leastMargin: LEAST_MARGIN,
    marked: lines
      .filter(({ least_margin }) => least_margin)
      .map(({ number }) => number)
      .join(', '),
    spaces,
  };
  const drawings = (record.sections ?? []).map((section) => () => {
    const own = lines.filter((line) => line.section === section.id);
    const marks = new Map([
      ...section.spaces.flatMap(({ id }) => (id ? [[id, id] as const] : [])),
      ...own.map(({ member }) => [member, member] as const),
    ]);
    return render('checklist-drawing', {
      page: PAGE,
      id: section.id,
      svg: drawSection(section, { ...DRAWING, view: { type: 'marks', marks } }),
      spaces: spaces
        .filter((space) => space.section === section.id)
        .map((space) => ({ ...space, title: space.title.replace(/ · .*/, '') })),
    });
  });
  const frame = frameFor(record, 'Survey checklist', [{ page: PAGE, title: 'Survey checklist' }]);
  return {
    ...(await shellFor(
      'checklist/checklist.css',
      frame,
      JSON.stringify([record.ship, record.document, record.checklist]),
    )),
    title: frame.title,
    parts: [
      () => render('checklist-front', front),
      ...drawings,
      ...inParts(lines).map((part) => () => render('checklist-route', { ...part, page: PAGE })),
    ],
    bookmarks: spaces.map(({ anchor, title }) => ({ anchor, title, level: 1 })),
    date: record.ship.submission_date,
    addFields: (pdf) => addFormFields(pdf, record),
  };
}
