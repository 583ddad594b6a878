import { setImmediate } from 'node:timers/promises';
import type { PDFDocument } from '@cantoo/pdf-lib';
import type { Browser } from 'puppeteer-core';
import { madeInSteps, type Document } from '../documents/document.js';
import { PrintError } from './find-browser.js';
import { anchorsOf, joinPdfs } from './join.js';
import { printFilled } from './last-page.js';
import { Tabs } from './tabs.js';

export interface Printed {
  bytes: Uint8Array;
  pages: number;
  /** The HTML of the document's parts. */
  parts: string[];
}

/** Parts that are printed together. */
interface Chunk {
  html: string;
  /** It holds page numbers. */
  cites: boolean;
  /** The HTML last printed, with its page numbers in. */
  printed?: string;
  pdf?: Promise<PDFDocument>;
  /** It ends the document, so its last page may be short. */
  last?: boolean;
  /** What keeps it from ending on a page that is nearly empty. */
  style?: string;
}

/** Up to so many parts, a second tab costs more to open than it saves. */
const FEW_PARTS = 3;
/** Characters of HTML. Less wastes time on each print's fixed cost, and more leaves a tab idle. */
const CHUNK_SIZE = 100_000;
const MOST_ROUNDS = 4;
const PAGE_NUMBER = /data-page-of="([\w-]+)">(?=<)/g;

/**
 * Prints each part as soon as it is made. Chromium cannot print the page number of an anchor, so the parts
 * that cite pages, which are few and short, are printed again once the others have been measured.
 */
export async function printPdf(
  browser: Promise<Browser>,
  document: Document,
  onPages?: (more: number) => void,
): Promise<Printed> {
  const tabs = new Tabs(browser, document.wrap([]), document.parts.length > FEW_PARTS ? 2 : 1);
  const printFirst = async (chunk: Chunk, html: string): Promise<PDFDocument> => {
    if (chunk.last || !html.includes('class="part')) return tabs.print(html);
    const { pdf, style } = await printFilled(html, (body) => tabs.print(body));
    chunk.style = style;
    return pdf;
  };
  const send = (chunk: Chunk, html: string): void => {
    const again = chunk.pdf !== undefined;
    chunk.printed = html;
    chunk.pdf = again ? tabs.print(html + (chunk.style ?? '')) : printFirst(chunk, html);
    // Awaited below; until then a failure must not count as unhandled.
    chunk.pdf.then((pdf) => again || onPages?.(pdf.getPageCount())).catch(() => undefined);
  };

  await tabs.loading();
  const parts: string[] = [];
  const chunks: Chunk[] = [];
  for (const part of document.parts) {
    const html = await madeInSteps(part);
    const open = chunks.at(-1);
    const cites = citesPages(html);
    parts.push(html);
    if (open && !open.pdf && !open.cites && !cites) open.html += html;
    else chunks.push({ html, cites, last: parts.length === document.parts.length });
    // What cites pages is printed now only to be measured, which the last such chunks need not be.
    const ready = chunks.filter((chunk, index) =>
      index === chunks.length - 1 ? !cites && chunk.html.length >= CHUNK_SIZE : !cites || !chunk.cites,
    );
    for (const chunk of ready) if (!chunk.pdf) send(chunk, chunk.html);
    await setImmediate();
  }

  for (const chunk of chunks) if (!chunk.pdf && !chunk.cites) send(chunk, chunk.html);
  await setImmediate();
  const [pdfs] = await Promise.all([settled(chunks, send), document.meanwhile?.(parts)]);
  const [joined] = await Promise.all([joinPdfs(pdfs, document), tabs.close()]);
  return { ...joined, parts };
}

/** The prints of the chunks, once each has been printed with the right page numbers. */
async function settled(
  chunks: readonly Chunk[],
  send: (chunk: Chunk, html: string) => void,
): Promise<PDFDocument[]> {
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const pages = await pagesOfAnchors(chunks);
    const stale = chunks
      .map((chunk) => ({ chunk, html: withPageNumbers(chunk.html, pages) }))
      .filter(({ chunk, html }) => html !== chunk.printed);
    for (const { chunk, html } of stale) send(chunk, html);
    if (stale.length === 0) return Promise.all(chunks.flatMap(({ pdf }) => pdf ?? []));
  }
  throw new PrintError('The page numbers of the contents do not settle.');
}

function citesPages(html: string): boolean {
  return html.search(PAGE_NUMBER) >= 0;
}

/** The last chunks may not be printed yet. Their anchors are put on the next page, and the next round tests that. */
async function pagesOfAnchors(chunks: readonly Chunk[]): Promise<Map<string, number>> {
  const pages = new Map<string, number>();
  let before = 0;
  for (const { html, pdf: printing } of chunks) {
    const pdf = await printing;
    if (pdf) for (const [anchor, { page }] of anchorsOf(pdf)) pages.set(anchor, before + page + 1);
    else for (const [, anchor = ''] of html.matchAll(/ id="([\w-]+)"/g)) pages.set(anchor, before + 1);
    before += pdf?.getPageCount() ?? 0;
  }
  return pages;
}

function withPageNumbers(html: string, pages: ReadonlyMap<string, number>): string {
  return html.replace(PAGE_NUMBER, (opening, anchor: string) => {
    if (!pages.has(anchor)) throw new PrintError(`Nothing was printed for the anchor "${anchor}".`);
    return `${opening}${pages.get(anchor)}`;
  });
}
