import { setImmediate } from 'node:timers/promises';
import type { PDFDocument } from '@cantoo/pdf-lib';
import type { Shell } from './render.js';

export interface Bookmark {
  anchor: string;
  title: string;
  level: number;
}

/** HTML, made when asked for. A long one has `steps`, which do its work beforehand and a little at a time. */
export type Part = (() => string) & { steps?: (() => string)[] };

/** Makes a part without keeping a browser, or a save, waiting for long. */
export async function madeInSteps(part: Part): Promise<string> {
  for (const step of part.steps ?? []) {
    step();
    await setImmediate();
  }
  return part();
}

/** What a writer hands to the printer. */
export interface Document extends Shell {
  /**
   * Each part starts a page, so parts can be printed apart and joined.
   * An empty element whose last attribute is `data-page-of` is given the page number of that anchor.
   */
  parts: Part[];
  /** Other work, to be done once every part is made and while the browser is still printing. */
  meanwhile?: (parts: readonly string[]) => Promise<void>;
  title: string;
  bookmarks: Bookmark[];
  /** The PDF's own date, so that the same input gives the same bytes. */
  date: string;
  /** Makes the printed pages a form. Its fields use the reader's fonts, so it cannot be PDF/A. */
  addFields?: (pdf: PDFDocument) => void;
  /** Files that the PDF carries. Their content is not needed until it is joined. */
  attachments?: { name: string; type: string; content: () => Uint8Array }[];
}
