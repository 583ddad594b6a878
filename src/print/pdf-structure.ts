import { PDFArray, PDFDict, PDFHexString, PDFName, type PDFDocument, type PDFRef } from '@cantoo/pdf-lib';

export interface Bookmark {
  anchor: string;
  title: string;
  level: number;
}

/** Chromium writes a named destination for each anchor that something links to. */
function destinations(pdf: PDFDocument): Map<string, PDFArray> {
  const named = pdf.catalog.lookupMaybe(PDFName.of('Dests'), PDFDict);
  return new Map(named?.keys().map((name) => [name.decodeText(), named.lookup(name, PDFArray)]));
}

/** The page, counted from 1, on which each anchor fell. */
export function pagesOfAnchors(pdf: PDFDocument): Record<string, number> {
  const numbers = new Map<unknown, number>(pdf.getPages().map(({ ref }, index) => [ref, index + 1]));
  return Object.fromEntries([...destinations(pdf)].map(([anchor, target]) => [anchor, numbers.get(target.get(0)) ?? 0]));
}

/** Written here because Chromium's own bookmarks need a tagged PDF, which takes twice as long to print. */
export function addBookmarks(pdf: PDFDocument, bookmarks: readonly Bookmark[]): void {
  const { context } = pdf;
  const targets = destinations(pdf);

  function link(entries: readonly Bookmark[], parent: PDFRef): { First?: PDFRef; Last?: PDFRef; Count?: number } {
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
