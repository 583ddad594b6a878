import { setImmediate } from 'node:timers/promises';
import { withChecklist } from '../survey/checklist/checklist.js';
import type { Design } from '../design/design.js';
import type { Detail } from '../documents/submission/detail.js';
import type { ChecklistLine } from '../record/checklist.js';
import type { AssessmentRecord } from '../record/record.js';
import { deflated } from '../zip/deflate.js';
import type { Print } from './print-documents.js';

export type Files = Record<string, string | Uint8Array>;

/**
 * `json` gives the record as results.json has it, which the PDF carries.
 * `onPartsMade` is called once the browser has all of the submission to print.
 */
export async function submissionFiles(
  record: AssessmentRecord,
  json: () => Uint8Array,
  detail: Detail,
  print: Print,
  onPartsMade: () => void,
): Promise<{ files: Files; pages: number }> {
  const { submission } = await import('../documents/submission/submission.js');
  const { screenPage, wholePanel } = await import('../viewer/page.js');
  const document = await submission(record, detail);
  let html = Buffer.alloc(0);
  const { bytes, pages } = await print({
    ...document,
    attachments: [{ name: 'results.json', type: 'application/json', content: json }],
    meanwhile: async (parts) => {
      onPartsMade();
      html = Buffer.from(screenPage(document, [...parts, await wholePanel(record)]));
      // Packed now, these two do not hold up the PDF and the archive.
      for (const content of [() => html, json]) {
        await setImmediate();
        deflated(content());
      }
    },
  });
  return { files: { 'submission.pdf': bytes, 'submission.html': html }, pages };
}

export async function checklistFiles(
  assessed: AssessmentRecord,
  design: Design,
  print: Print,
): Promise<{ files: Files; lines: ChecklistLine[] }> {
  const { checklistDocument } = await import('../documents/checklist/document.js');
  const { checklistWorkbook } = await import('../documents/checklist/workbook.js');
  const record = withChecklist(assessed, design);
  let workbook: Uint8Array = Buffer.alloc(0);
  const { bytes } = await print({
    ...(await checklistDocument(record)),
    meanwhile: async () => {
      workbook = await checklistWorkbook(record);
    },
  });
  return { files: { 'checklist.pdf': bytes, 'checklist.xlsx': workbook }, lines: record.checklist };
}
