import { PDFDocument } from '@cantoo/pdf-lib';
import type { Browser, Page } from 'puppeteer-core';

/** Prints HTML in a few tabs at once. Each tab loads the styles and fonts once, and then takes body after body. */
export class Tabs {
  private readonly free: Promise<Page>[];
  private readonly waiting: ((tab: Promise<Page>) => void)[] = [];

  constructor(browser: Promise<Browser>, shell: string, count: number) {
    this.free = Array.from({ length: count }, () => openTab(browser, shell));
    // A failure to open is reported by the print that takes the tab.
    for (const tab of this.free) tab.catch(() => undefined);
  }

  /** Opening a tab takes many exchanges with the browser, and each would wait behind a part being made. */
  async opened(): Promise<void> {
    await Promise.all(this.free);
  }

  async print(body: string): Promise<PDFDocument> {
    const tab = this.free.shift() ?? new Promise<Page>((resolve) => this.waiting.push(resolve));
    let bytes: Uint8Array;
    try {
      const page = await tab;
      await page.evaluate(setBody, body);
      bytes = await page.pdf({
        preferCSSPageSize: true,
        printBackground: true,
        tagged: false,
        waitForFonts: false,
        timeout: 0,
      });
    } finally {
      const next = this.waiting.shift();
      if (next) next(tab);
      else this.free.push(tab);
    }
    return PDFDocument.load(bytes, { updateMetadata: false, parseSpeed: Infinity });
  }

  async close(): Promise<void> {
    await Promise.all(this.free.splice(0).map(async (tab) => (await tab).close()));
  }
}

async function openTab(browser: Promise<Browser>, shell: string): Promise<Page> {
  const page = await (await browser).newPage();
  await page.setContent(shell, { timeout: 0 });
  await page.evaluate(prepare);
  return page;
}

/** Runs in the browser. Hiding the body on screen spares two layouts of every print. */
async function prepare(): Promise<void> {
  document.styleSheets[0]?.insertRule('@media screen { body { display: none } }');
  await Promise.all([...document.fonts].map((font) => font.load()));
}

/**
 * Runs in the browser. Chromium keeps a link only if its target is in the same page, and a destination only
 * if something links to it. So each gets a hidden partner, and they meet by name when the parts are joined.
 */
function setBody(html: string): void {
  document.body.innerHTML = html;
  const ids = new Set([...document.body.querySelectorAll('[id]')].map(({ id }) => id));
  const targets = new Set([...document.links].map((link) => link.getAttribute('href')?.slice(1) ?? ''));
  const partners = Object.assign(document.createElement('div'), { hidden: true });
  for (const id of ids) partners.append(Object.assign(document.createElement('a'), { href: `#${id}` }));
  for (const id of targets)
    if (!ids.has(id)) partners.append(Object.assign(document.createElement('i'), { id }));
  document.body.append(partners);
}
