import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { getResolvedPDFJS } from 'unpdf';
import { beforeAll, expect, test } from 'vitest';
import { check } from '../../src/operations/check.js';
import { verify } from '../../src/operations/verify.js';
import { unpacked } from '../support/archives.js';
import { hullproof } from '../support/cli.js';
import { example, folderWith } from '../support/files.js';
import { PNG } from '../support/logos.js';
import { clipped, readPdf } from '../support/pdf.js';

const design = example('with-faults');
const output = folderWith();
const style = folderWith({
  'style.yaml':
    'paper: Letter\nlogo: logo.png\ncompany: { name: Invented Yard, lines: [a, b, c, d, Quay 5] }',
  'logo.png': PNG,
});
const wording = folderWith({
  'pillars.md': '---\nid: kr-pt3/pillar-area\nsource: An invented book\n---\n\nPillars shall be stout.\n',
});
let submission;
let checklist;

beforeAll(async () => {
  const { stderr } = hullproof(['report', design, '-o', output, '--style', style, '--wording', wording]);
  expect(stderr).toContain('shows licensed wording, and so does its copy in evidence.zip');
  submission = await readPdf(join(output, 'submission.pdf'));
  checklist = await readPdf(join(output, 'checklist.pdf'));
});

test('every page is Letter and numbered, with nothing clipped, and the cover and summary are a page each', () => {
  const { pages } = submission;
  for (const [index, { width, height, text }] of pages.entries()) {
    expect([width, height]).toEqual([612, 792]);
    expect(text).toContain(`Page ${index + 1} of ${pages.length}`);
  }
  expect(clipped(pages)).toEqual([]);
  expect(pages[0].text).toMatch(/Quay 5[^]*Approved/);
  expect(pages[1].text).toMatch(/Summary[^]*Utilisation is demand over capacity/);
});

test('the logo and the company head the submission and the checklist', async () => {
  const { OPS } = await getResolvedPDFJS();
  for (const { page, text } of [submission.pages[0], checklist.pages[0]]) {
    expect(text).toContain('Invented Yard');
    expect((await page.getOperatorList()).fnArray).toContain(OPS.paintImageXObject);
  }
});

test("the checklist's fields lie under their headings, and its boxes beside their words", async () => {
  for (const { page, items, width, height } of checklist.pages.slice(1)) {
    expect([width, height]).toEqual([792, 612]);
    const fields = await page.getAnnotations();
    const named = (key) => fields.filter(({ fieldName }) => fieldName?.endsWith(key));
    const placesOf = (word) =>
      items.filter(({ str }) => str === word).map(({ transform }) => transform.slice(4));
    const [[left]] = placesOf('Remarks');
    expect(named('remarks').length).toBeGreaterThan(0);
    for (const { rect } of named('remarks')) expect(Math.abs(rect[0] - left)).toBeLessThan(6);
    for (const [x, y] of placesOf('Accept'))
      expect(named('decision').some(({ rect }) => Math.hypot(rect[2] - x, rect[1] - y) < 8)).toBe(true);
  }
});

test('the workbook is set up for Letter too', () => {
  const sheet = unpacked(join(output, 'checklist.xlsx'))['xl/worksheets/sheet1.xml'];
  expect(String(sheet)).toContain('paperSize="1"');
});

test('licensed wording is printed, and stays out of the record and the fingerprint', () => {
  expect(submission.text).toContain('Pillars shall be stout.');
  const archive = join(output, 'evidence.zip');
  const holding = Object.entries(unpacked(archive)).filter(([, bytes]) => bytes.includes('shall be stout'));
  expect(holding.map(([path]) => path)).toEqual(['data/documents/submission.html']);
  expect(JSON.parse(readFileSync(join(output, 'results.json'), 'utf8'))).toEqual(check(design));
  expect(verify(archive).status).toBe('verified');
});
