import type { Document } from '../documents/document.js';
import type { Printed } from '../print/print.js';

export type Print = (document: Document) => Promise<Printed>;

export interface Printing<Made> {
  made: Made;
  /** Its name and version. */
  browser: string;
  /** About the documents themselves, such as characters that no font could draw. */
  warnings: string[];
}

/** Lends `use` a printer. The browser starts while the documents are being made, and is gone afterwards. */
export async function printDocuments<Made>(
  use: (print: Print) => Promise<Made>,
  signal?: AbortSignal,
): Promise<Printing<Made>> {
  // Loaded only now, so that a program that never prints does not wait for them.
  const { withBrowser } = await import('../print/browser.js');
  return withBrowser(async (browser) => {
    const { printPdf } = await import('../print/print.js');
    const undrawable = new Set<string>();
    const made = await use((document) => {
      for (const character of document.undrawable) undrawable.add(character);
      return printPdf(browser, document);
    });
    const boxes = `No embedded font has these characters, so they may print as boxes: ${[...undrawable].join(' ')}`;
    return { made, browser: await (await browser).version(), warnings: undrawable.size > 0 ? [boxes] : [] };
  }, signal);
}
