import { PDFHexString, PDFName, PDFString, type PDFDocument } from '@cantoo/pdf-lib';
import type { Document } from '../documents/document.js';
import { deflated } from '../zip/deflate.js';

/** Written here because pdf-lib compresses in JavaScript, which takes seconds for a large record. */
export function attach(
  pdf: PDFDocument,
  attachments: NonNullable<Document['attachments']>,
  date: string,
): void {
  if (attachments.length === 0) return;
  const { context, catalog } = pdf;
  const files = attachments.map(({ name, type, content }) => {
    const bytes = content();
    const Params = { Size: bytes.length, ModDate: PDFString.fromDate(new Date(date)) };
    const stream = context.stream(deflated(bytes), {
      Type: 'EmbeddedFile',
      Subtype: type,
      Filter: 'FlateDecode',
      Params,
    });
    const file = context.obj({
      Type: 'Filespec',
      AFRelationship: 'Data',
      F: PDFString.of(name),
      UF: PDFHexString.fromText(name),
      EF: { F: context.register(stream) },
    });
    return [PDFHexString.fromText(name), context.register(file)];
  });
  catalog.set(PDFName.of('Names'), context.obj({ EmbeddedFiles: { Names: files.flat() } }));
  catalog.set(PDFName.of('AF'), context.obj(files.map(([, file]) => file)));
}
