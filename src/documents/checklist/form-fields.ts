import {
  PDFArray,
  PDFDict,
  PDFHexString,
  PDFName,
  PDFString,
  type PDFContext,
  type PDFDocument,
  type PDFPage,
  type PDFRef,
} from '@cantoo/pdf-lib';
import {
  DECISIONS,
  ENTRY_HEADINGS,
  ENTRY_KEYS,
  fieldName,
  FINGERPRINT_FIELD,
  takesEntry,
  type ChecklistRecord,
} from '../../record/checklist.js';

/** A link with this scheme marks where the cell of a field fell. See checklist-route.hbs. */
const SCHEME = 'field:';
const FLAG = { readOnly: 1, multiline: 1 << 12, radio: 1 << 15, combo: 1 << 17 };
const SHOWN = { hidden: 2, printed: 4 };
const CROSS = 'q 1.4 w 1 J 2.5 2.5 m 7.5 7.5 l 2.5 7.5 m 7.5 2.5 l S Q';

type Entries = NonNullable<Parameters<PDFContext['stream']>[1]>;

/**
 * Turns the printed `checklistDocument` into a form. The dictionaries are written directly, because pdf-lib's
 * form searches every field to add one.
 */
export function addFormFields(pdf: PDFDocument, record: ChecklistRecord): void {
  const { context } = pdf;
  const cells = takeCells(pdf);
  const mark = (drawing: string): PDFRef =>
    context.register(context.stream(drawing, { Type: 'XObject', Subtype: 'Form', BBox: [0, 0, 10, 10] }));
  const [cross, blank] = [mark(CROSS), mark('')];

  const widget = (cell: Cell | undefined, entries: Entries): PDFRef => {
    if (!cell) throw new TypeError('A cell of the checklist was not printed.');
    const { page, box } = cell;
    const placed = { Type: 'Annot', Subtype: 'Widget', Rect: box, P: page.ref, F: SHOWN.printed };
    const ref = context.register(context.obj({ ...placed, ...entries }));
    page.node.addAnnot(ref);
    return ref;
  };
  const radioGroup = (name: string, entries: Entries): PDFRef => {
    const Parent = context.nextRef();
    const Kids = DECISIONS.map((decision) =>
      widget(cells.get(`${name}-${decision}`), {
        Parent,
        AS: 'Off',
        MK: { CA: PDFString.of('8') },
        AP: { N: { [decision]: cross, Off: blank } },
      }),
    );
    context.assign(
      Parent,
      context.obj({ ...entries, FT: 'Btn', Ff: FLAG.radio, DA: PDFString.of('/ZaDb 0 Tf 0 g'), Kids }),
    );
    return Parent;
  };

  const fields = record.checklist.flatMap((line, index) =>
    ENTRY_KEYS.filter((key) => takesEntry(line, key)).map((key) => {
      const name = fieldName(index, key);
      const named = {
        T: PDFString.of(name),
        TU: PDFHexString.fromText(`${line.number}: ${ENTRY_HEADINGS[key]}`),
      };
      if (key === 'decision') return radioGroup(name, named);
      const measure = key === 'measured' ? line.measure : key === 'grade_found' ? line.grade : undefined;
      const Opt = measure?.choices?.map((choice) => PDFHexString.fromText(choice));
      const kind = Opt
        ? { FT: 'Ch', Ff: FLAG.combo, Opt: [PDFString.of(''), ...Opt] }
        : { FT: 'Tx', Ff: key === 'remarks' ? FLAG.multiline : 0 };
      const DA = PDFString.of(`/Helv ${key === 'measured' ? 9 : 8} Tf 0 g`);
      return widget(cells.get(name), { ...named, ...kind, DA });
    }),
  );
  const fingerprint = widget(
    { page: pdf.getPage(0), box: context.obj([0, 0, 1, 1]) },
    {
      T: PDFString.of(FINGERPRINT_FIELD),
      FT: 'Tx',
      Ff: FLAG.readOnly,
      F: SHOWN.hidden,
      V: PDFString.of(record.fingerprint),
      // Clearing the form puts this value back.
      DV: PDFString.of(record.fingerprint),
      DA: PDFString.of('/Helv 8 Tf 0 g'),
    },
  );

  const font = (BaseFont: string, Encoding?: string): PDFRef =>
    context.register(
      context.obj({ Type: 'Font', Subtype: 'Type1', BaseFont, ...(Encoding && { Encoding }) }),
    );
  const form = context.obj({
    Fields: [fingerprint, ...fields],
    DA: PDFString.of('/Helv 8 Tf 0 g'),
    DR: { Font: { Helv: font('Helvetica', 'WinAnsiEncoding'), ZaDb: font('ZapfDingbats') } },
  });
  pdf.catalog.set(PDFName.of('AcroForm'), context.register(form));
}

interface Cell {
  page: PDFPage;
  box: PDFArray;
}

/** Takes the marking links out of the PDF, and gives their rectangles by field name. */
function takeCells(pdf: PDFDocument): Map<string, Cell> {
  const cells = new Map<string, Cell>();
  for (const page of pdf.getPages()) {
    for (const ref of (page.node.Annots()?.asArray() ?? []) as PDFRef[]) {
      const link = pdf.context.lookup(ref, PDFDict);
      const action = link.lookupMaybe(PDFName.of('A'), PDFDict);
      const address = action?.lookupMaybe(PDFName.of('URI'), PDFString)?.decodeText();
      if (!address?.startsWith(SCHEME)) continue;
      cells.set(address.slice(SCHEME.length), { page, box: link.lookup(PDFName.of('Rect'), PDFArray) });
      page.node.removeAnnot(ref);
      pdf.context.delete(ref);
    }
  }
  return cells;
}
