import { ENTRY_KEYS, fieldName, type ChecklistRecord } from '../../record/checklist.js';
import { VERDICT_TEXT } from '../../record/wording.js';
import type { Document } from '../document.js';
import { frameFor } from '../frame.js';
import { render, shellFor } from '../render.js';
import { HOW_TO_FILL, LEAST_MARGIN, lineText } from './line-text.js';
import { byStage, inParts } from './stages.js';

/**
 * The checklist, for a record from `withChecklist`. Its cells become a form only after printing:
 * `await addFormFields((await printPdf(browser, await checklistDocument(record))).bytes, record)`.
 */
export async function checklistDocument(record: ChecklistRecord): Promise<Document> {
  const stages = byStage(
    record.checklist.map((line, index) => ({
      ...line,
      ...lineText(line),
      field: Object.fromEntries(ENTRY_KEYS.map((key) => [key, fieldName(index, key)])),
    })),
  );
  const frame = frameFor(
    record,
    'Survey checklist',
    stages.map(({ anchor, title }) => ({ page: anchor, title: `Survey checklist · ${title}` })),
  );
  const front = {
    record,
    verdict: VERDICT_TEXT[record.verdict],
    howToFill: HOW_TO_FILL,
    leastMargin: LEAST_MARGIN,
    stages: stages.map((stage) => ({
      ...stage,
      measured: stage.lines.filter(({ measure }) => measure).length,
      marked: stage.lines.filter(({ least_margin }) => least_margin).length,
    })),
  };
  return {
    ...(await shellFor(
      'checklist/checklist.css',
      frame,
      JSON.stringify([record.ship, record.document, record.checklist]),
    )),
    title: frame.title,
    parts: [
      () => render('checklist-front', front),
      ...stages.flatMap(inParts).map((part) => () => render('checklist-stage', part)),
    ],
    bookmarks: stages.map(({ anchor, title }) => ({ anchor, title, level: 1 })),
    date: record.ship.submission_date,
  };
}
