import { PDFDocument } from '@cantoo/pdf-lib';
import type { Browser, Page } from 'puppeteer-core';
import { TOOL } from '../installation.js';
import { PrintError } from './find-browser.js';
import { addBookmarks, pagesOfAnchors, type Bookmark } from './pdf-structure.js';

export interface Printed {
  bytes: Uint8Array;
  pages: number;
}

const MOST_PASSES = 4;

/**
 * Prints a page that marks its page numbers with `data-page-of` and its headings with `data-bookmark`.
 * Chromium cannot print the page of an anchor, so the numbers are read from one print and put in the next.
 * `date` is the PDF's own, so that the same input gives the same bytes.
 */
export async function printPdf(browser: Browser, html: string, date: string): Promise<Printed> {
  const page = await browser.newPage();
  await page.emulateMediaType('print');
  await page.setContent(html, { timeout: 0 });
  await page.evaluate(() => Promise.all([...document.fonts].map((font) => font.load())).then(() => undefined));

  let pdf = await printOnce(page);
  for (let pass = 1; await page.evaluate(fillPageNumbers, pagesOfAnchors(pdf)); pass++) {
    if (pass === MOST_PASSES) throw new PrintError('The page numbers of the contents do not settle.');
    pdf = await printOnce(page);
  }

  addBookmarks(pdf, await page.evaluate(readBookmarks));
  pdf.setCreator(`${TOOL.name} ${TOOL.version}`);
  pdf.setLanguage('en');
  pdf.setCreationDate(new Date(date));
  pdf.setModificationDate(new Date(date));
  await page.close();
  return { bytes: await pdf.save({ objectsPerTick: Infinity }), pages: pdf.getPageCount() };
}

async function printOnce(page: Page): Promise<PDFDocument> {
  const bytes = await page.pdf({ preferCSSPageSize: true, printBackground: true, tagged: false, timeout: 0 });
  return PDFDocument.load(bytes, { updateMetadata: false, parseSpeed: Infinity });
}

/** Runs in the browser. Says whether any number changed. */
function fillPageNumbers(pages: Record<string, number>): boolean {
  let changed = false;
  for (const element of document.querySelectorAll<HTMLElement>('[data-page-of]')) {
    const number = pages[element.dataset.pageOf ?? ''];
    if (!number) throw new Error(`Nothing was printed for the anchor ${element.dataset.pageOf}.`);
    changed ||= element.textContent !== String(number);
    element.textContent = String(number);
  }
  return changed;
}

/** Runs in the browser. */
function readBookmarks(): Bookmark[] {
  return [...document.querySelectorAll<HTMLElement>('[data-bookmark]')].map(({ id, textContent, dataset }) => ({
    anchor: id,
    title: textContent.trim(),
    level: Number(dataset.bookmark),
  }));
}
