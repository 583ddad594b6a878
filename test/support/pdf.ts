import { readFileSync } from 'node:fs';
import { getDocumentProxy, getResolvedPDFJS } from 'unpdf';

// PDF.js loads fonts with this, and Node 20 lacks it.
ArrayBuffer.prototype.transferToFixedLength ??= function (length) {
  return this.slice(0, length);
};

/** Reads a PDF with PDF.js, which shares no code with what wrote it. */
export async function readPdf(source) {
  const pdf = await getDocumentProxy(
    new Uint8Array(typeof source === 'string' ? readFileSync(source) : source),
    { verbosity: 0 },
  );
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const { items } = await page.getTextContent();
    const text = items.map(({ str, hasEOL }) => str + (hasEOL ? '\n' : '')).join('');
    const [, , width, height] = page.view;
    // NFKC folds mathematical italics to plain letters.
    pages.push({
      page,
      width,
      height,
      items: items.filter(({ str }) => str.trim()),
      text: text.normalize('NFKC'),
    });
  }
  const text = pages.map((page) => page.text).join('\n');
  const pageOf = async (destination) => {
    const target = typeof destination === 'string' ? await pdf.getDestination(destination) : destination;
    return target && (await pdf.getPageIndex(target[0])) + 1;
  };
  return { pdf, pages, text, pageOf };
}

export const squeezed = (text) => text.normalize('NFKC').replace(/[\s\u2061]/g, '');

/** What a page draws. A character that no font has is drawn as glyph 0, whatever its text says. */
export async function glyphsOn({ page }) {
  const { OPS } = await getResolvedPDFJS();
  const { fnArray, argsArray } = await page.getOperatorList();
  return argsArray
    .filter((_, index) => fnArray[index] === OPS.showText)
    .flatMap(([run]) => run.filter((glyph) => glyph?.unicode !== undefined));
}

/** Text that stands outside the side margins of 20 and 16 mm. */
export function clipped(pages) {
  return pages.flatMap(({ items, width }, index) =>
    items
      .filter((item) => item.transform[4] < 55.5 || item.transform[4] + item.width > width - 44)
      .map(({ str }) => `page ${index + 1}: ${str}`),
  );
}
