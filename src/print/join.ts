import { PDFArray, PDFDict, PDFDocument, PDFName, PDFString, type PDFObject } from '@cantoo/pdf-lib';
import type { Document } from '../documents/document.js';
import { TOOL } from '../runtime/installation.js';
import { makeArchival } from './archival.js';
import { attach } from './attachments.js';
import { addBookmarks } from './bookmarks.js';
import { numberPages } from './page-numbers.js';

/** Where each anchor fell: its page, counted from 0, and the view of that page. */
export function anchorsOf(pdf: PDFDocument): Map<string, { page: number; view: PDFObject[] }> {
  const pages = new Map<unknown, number>(pdf.getPages().map(({ ref }, index) => [ref, index]));
  const named = pdf.catalog.lookupMaybe(PDFName.of('Dests'), PDFDict);
  return new Map(
    named?.keys().map((name) => {
      const [page, ...view] = named.lookup(name, PDFArray).asArray();
      return [name.decodeText(), { page: pages.get(page) ?? 0, view }];
    }),
  );
}

/** One PDF of the chunks, with working links between them, bookmarks and page numbers. */
export async function joinPdfs(
  chunks: readonly PDFDocument[],
  { bookmarks, date, title, fingerprint, addFields, attachments = [] }: Document,
): Promise<{ bytes: Uint8Array; pages: number }> {
  const pdf = await PDFDocument.create({ updateMetadata: false });
  const targets = new Map<string, PDFArray>();
  for (const chunk of chunks) {
    const pages = await pdf.copyPages(chunk, chunk.getPageIndices());
    for (const page of pages) pdf.addPage(page);
    for (const [anchor, { page, view }] of anchorsOf(chunk))
      targets.set(anchor, pdf.context.obj([pages[page]?.ref, ...view]));
  }
  pdf.catalog.set(PDFName.of('Dests'), pdf.context.register(pdf.context.obj(Object.fromEntries(targets))));
  addBookmarks(pdf, bookmarks, targets);
  numberPages(pdf);

  pdf.setTitle(title, { showInWindowTitleBar: true });
  const creator = `${TOOL.name} ${TOOL.version}`;
  pdf.setCreator(creator);
  pdf.setLanguage('en');
  pdf.setCreationDate(new Date(date));
  pdf.setModificationDate(new Date(date));
  // In plain bytes, so that an archive's documents can be tied to its record without parsing them.
  const info = pdf.context.lookup(pdf.context.trailerInfo.Info, PDFDict);
  info.set(PDFName.of('Fingerprint'), PDFString.of(fingerprint));
  attach(pdf, attachments, date);
  if (addFields) addFields(pdf);
  else makeArchival(pdf, { title, creator, date, fingerprint });
  return {
    bytes: await pdf.save({
      objectsPerTick: Infinity,
      useObjectStreams: false,
      updateFieldAppearances: false,
    }),
    pages: pdf.getPageCount(),
  };
}
