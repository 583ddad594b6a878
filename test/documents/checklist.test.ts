import { PDFDocument } from '@cantoo/pdf-lib';
import { strFromU8, unzipSync } from 'fflate';
import { extractText, getDocumentProxy } from 'unpdf';
import { beforeAll, describe, expect, test } from 'vitest';
import { checklistDocument } from '../../src/documents/checklist/document.js';
import { checklistWorkbook } from '../../src/documents/checklist/workbook.js';
import { withBrowser } from '../../src/print/browser.js';
import { printPdf } from '../../src/print/print.js';
import { readEntries } from '../../src/survey/filled/entries.js';
import { readWorkbook } from '../../src/workbook/read-workbook.js';
import { listInvented, PLATE, TANK } from '../support/checklist.js';

const FORMULA = '=HYPERLINK("x")';
const MEMBERS = [
  { ...TANK, location: '<a href="field:line-1-name">', drawing: FORMULA },
  { id: '+NET', kind: 'plate', part_of: 'T', s: 600, t_off: 11, location: '@A1' },
  ...Array.from({ length: 30 }, (_, index) => ({ ...PLATE, id: `PL-${index + 1}`, location: '기관실' })),
];
const { record, design } = listInvented(MEMBERS);

describe('the PDF', () => {
  const print = (changes = {}) =>
    withBrowser(async (browser) => printPdf(browser, { ...(await checklistDocument(record)), ...changes }));
  let bytes;
  beforeAll(async () => {
    ({ bytes } = await print());
  });

  test('every page bears the fingerprint and names its space, and the first states the tolerance', async () => {
    const pages = (await extractText(bytes.slice())).text.map((page) => page.replace(/\s+/g, ' '));
    for (const page of pages) expect(page).toContain(record.fingerprint);
    expect(pages.length).toBeGreaterThan(3);
    for (const page of pages) expect(page).toContain('Tank T, <a href="field:line-1-name">');
    expect(pages[0]).toContain('0.3 mm on a thickness (an assumption, as the design sets none)');
    expect(pages[2]).toMatch(/13 mm gross at least 12\.7 mm/);
  });

  test('each line has its fields beside its number, and no marking link is left', async () => {
    const pdf = await getDocumentProxy(bytes.slice());
    const found = [];
    for (let at = 1; at <= pdf.numPages; at++) {
      const page = await pdf.getPage(at);
      const [annotations, { items }] = await Promise.all([page.getAnnotations(), page.getTextContent()]);
      expect(annotations.filter(({ unsafeUrl }) => unsafeUrl)).toEqual([]);
      for (const { rect, alternativeText } of annotations.filter(({ fieldName }) =>
        fieldName?.endsWith('remarks'),
      )) {
        const beside = items.filter(({ transform: [, , , , x, y] }) => x < 100 && y > rect[1] && y < rect[3]);
        found.push(alternativeText.replace(': Remarks', ''));
        expect(beside.map(({ str }) => str)).toContain(found.at(-1));
      }
    }
    expect(found).toEqual(record.checklist.map(({ number }) => number));
  });

  test('the same record gives the same bytes', async () => {
    expect(Buffer.from((await print()).bytes).equals(bytes)).toBe(true);
  });

  test('what is filled in is read back', async () => {
    const pdf = await PDFDocument.load(bytes);
    const form = pdf.getForm();
    form.getTextField('line-4-measured').setText('11,8');
    form.getRadioGroup('line-4-decision').select('accept');
    form.getTextField('line-4-name').setText('김지우');
    form.getRadioGroup('line-5-decision').select('reject');
    const entries = await readEntries(
      await pdf.save({ updateFieldAppearances: false }),
      'f.pdf',
      record,
      design,
    );
    const [first, , , second, third] = record.checklist.map(({ number }) => entries.get(number));
    expect(first).toEqual({ origins: {} });
    expect(second).toMatchObject({ measured: 11.8, decision: 'accept', name: '김지우' });
    expect(third).toEqual({ decision: 'reject', origins: {} });
  });

  test('a form of another revision, or one that has lost its fields, is refused', async () => {
    const other = listInvented([TANK, PLATE]);
    await expect(readEntries(bytes, 'f.pdf', other.record, other.design)).rejects.toThrow(/another revision/);
    const { bytes: flat } = await print({ addFields: undefined });
    await expect(readEntries(flat, 'f.pdf', record, design)).rejects.toThrow(
      /none of a checklist's form fields/,
    );
  });
});

describe('the workbook', () => {
  test('it has frozen headers, a filter, drop-downs and print set-up', async () => {
    const parts = unzipSync(await checklistWorkbook(record));
    const sheet = strFromU8(parts['xl/worksheets/sheet1.xml']);
    const last = 3 + record.checklist.length;
    for (const wanted of [
      'ySplit="3"',
      `<autoFilter ref="A3:S${last}"`,
      `sqref="O4:O${last}"`,
      'accept,reject',
      'landscape',
    ])
      expect(sheet).toContain(wanted);
    expect(strFromU8(parts['xl/workbook.xml'])).toContain('Print_Titles');
  });

  test('text that looks like a formula stays text, and limits are numbers', async () => {
    const [{ rows }] = readWorkbook(await checklistWorkbook(record), 'checklist.xlsx');
    const cells = rows.flatMap((row) => row.cells.filter(Boolean));
    expect(cells.filter(({ formula }) => formula)).toEqual([]);
    expect(cells.find(({ text }) => text === FORMULA).type).toBe('text');
    const rowOf = (member) => rows.find((row) => row.cells[3]?.text === member).cells.slice(9, 12);
    expect(
      rowOf('+NET')
        .map((cell) => cell?.text ?? '')
        .join(''),
    ).toBe('');
    expect(rowOf('PL-1')).toMatchObject([{ text: 'mm gross' }, { number: 13 }, { number: 12.7 }]);
  });

  test('the same design gives the same bytes', async () => {
    const again = await checklistWorkbook(listInvented(MEMBERS).record);
    expect(Buffer.from(again).equals(await checklistWorkbook(record))).toBe(true);
  });
});
