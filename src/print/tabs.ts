import { setImmediate } from 'node:timers/promises';
import { PDFDocument } from '@cantoo/pdf-lib';
import type { Browser, Page } from 'puppeteer-core';

/** Characters of HTML. */
const MOST_HELD = 1_500_000;

/** Prints HTML in a few tabs at once. Each tab loads the styles and fonts once, and then takes body after body. */
export class Tabs {
  private readonly free: Promise<Page>[];
  private readonly waiting: ((tab: Promise<Page>) => void)[] = [];
  private readonly blank: Promise<Page>[];
  /** Characters of HTML that each tab has taken since it was last tidied. */
  private readonly held = new Map<Page, number>();

  constructor(browser: Promise<Browser>, shell: string, count: number) {
    this.blank = Array.from({ length: count }, async () => (await browser).newPage());
    this.free = this.blank.map(async (tab) => load(await tab, shell));
    // A failure to open is reported by the print that takes the tab.
    for (const tab of this.free) tab.catch(() => undefined);
  }

  /** Opening a tab takes many exchanges with the browser, and each would wait behind a part being made. */
  async loading(): Promise<void> {
    await Promise.all(this.blank);
    await setImmediate();
  }

  async print(body: string): Promise<PDFDocument> {
    const tab = this.free.shift() ?? new Promise<Page>((resolve) => this.waiting.push(resolve));
    let bytes: Uint8Array;
    try {
      const page = await tab;
      await this.tidy(page, body.length);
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

  /** Left to itself, a tab holds on to hundreds of megabytes of the bodies that it has printed. */
  private async tidy(page: Page, coming: number): Promise<void> {
    let held = this.held.get(page) ?? 0;
    if (held > MOST_HELD) {
      await page.evaluate(() => document.body.replaceChildren());
      const session = await page.createCDPSession();
      await session.send('HeapProfiler.collectGarbage');
      await session.detach();
      held = 0;
    }
    this.held.set(page, held + coming);
  }

  async close(): Promise<void> {
    await Promise.all(this.free.splice(0).map(async (tab) => (await tab).close()));
  }
}

async function load(page: Page, shell: string): Promise<Page> {
  await page.evaluate(setShell, shell);
  return page;
}

/** Runs in the browser. Hiding the body on screen spares two layouts of every print. */
async function setShell(html: string): Promise<void> {
  document.open();
  document.write(html);
  document.close();
  document.styleSheets[0]?.insertRule('@media screen { body { display: none } }');
  await Promise.all([...document.fonts].map((font) => font.load()));
}

/**
 * Runs in the browser. Chromium keeps a link only if its target is in the same page, and a destination only
 * if something links to it. So each gets a hidden partner, and they meet by name when the parts are joined.
 */
function setBody(html: string): void {
  document.body.innerHTML = html;
  // The rows of a clause's members are sought only on screen, and each destination takes time.
  const ids = new Set([...document.body.querySelectorAll('[id]:not(.members [id])')].map(({ id }) => id));
  const targets = new Set([...document.links].map((link) => link.getAttribute('href')?.slice(1) ?? ''));
  const partners = Object.assign(document.createElement('div'), { hidden: true });
  for (const id of ids) partners.append(Object.assign(document.createElement('a'), { href: `#${id}` }));
  for (const id of targets)
    if (!ids.has(id)) partners.append(Object.assign(document.createElement('i'), { id }));
  document.body.append(partners);
}
