import { PDFHexString, PDFName, type PDFArray, type PDFDocument, type PDFRef } from '@cantoo/pdf-lib';
import type { Bookmark } from '../documents/document.js';

/** Written here because Chromium's own bookmarks need a tagged PDF, which takes twice as long to print. */
export function addBookmarks(
  pdf: PDFDocument,
  bookmarks: readonly Bookmark[],
  targets: ReadonlyMap<string, PDFArray>,
): void {
  const { context } = pdf;

  function link(
    entries: readonly Bookmark[],
    parent: PDFRef,
  ): { First?: PDFRef; Last?: PDFRef; Count?: number } {
    const starts = entries.flatMap(({ level }, index) => (level === entries[0]?.level ? index : []));
    const refs = starts.map(() => context.nextRef());
    for (const [position, ref] of refs.entries()) {
      const [entry, ...below] = entries.slice(starts[position], starts[position + 1]);
      const item = {
        Title: PDFHexString.fromText(entry?.title ?? ''),
        Dest: targets.get(entry?.anchor ?? ''),
        Parent: parent,
        Prev: refs[position - 1],
        Next: refs[position + 1],
      };
      context.assign(ref, context.obj({ ...item, ...link(below, ref) }));
    }
    return entries.length > 0 ? { First: refs[0], Last: refs.at(-1), Count: entries.length } : {};
  }

  const root = context.nextRef();
  context.assign(root, context.obj({ Type: 'Outlines', ...link(bookmarks, root) }));
  pdf.catalog.set(PDFName.of('Outlines'), root);
  pdf.catalog.set(PDFName.of('PageMode'), PDFName.of('UseOutlines'));
}
