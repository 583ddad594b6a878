import { LIMITS } from '../input/limits.js';
import { fittedHeight } from './row-height.js';
import type { CellLayout, DropDown, SheetLayout, Style } from './layout.js';
import { serialOfDate } from './number-formats.js';
import { cellName } from './references.js';
import { SPREADSHEET, type Styles } from './styles.js';
import { element, type Xml } from './xml.js';

const PAPER_CODES = { A4: 9, Letter: 1, Legal: 5, A3: 8 };

/** The order of the elements is the format's own. `listOf` gives the formula for a drop-down's choices. */
export function worksheet(
  sheet: SheetLayout,
  styles: Styles,
  listOf: (choices: readonly string[]) => string,
): Xml {
  const { columns = [], merges = [], dropDowns = [], heights = {}, filter, print } = sheet;
  const mergedRows = new Set(merges.map((range) => Number(/\d+/.exec(range))));
  const rows = sheet.rows.map((cells, index) => {
    const height = heights[index + 1];
    return element(
      'row',
      {
        r: index + 1,
        ht: height ?? (mergedRows.has(index + 1) ? undefined : fittedHeight(cells, columns)),
        customHeight: height && 1,
      },
      cells.map((cell, at) => cellOf(cell, cellName(index + 1, at + 1), styles, columns[at]?.style)),
    );
  });
  const widths = columns.map(({ width, hidden, style }, index) =>
    element('col', {
      min: index + 1,
      max: index + 1,
      width,
      customWidth: 1,
      hidden: hidden ? 1 : undefined,
      style: style && styles.indexOf(style),
    }),
  );
  const merged = merges.map((ref) => element('mergeCell', { ref }));
  const validations = dropDowns.map((dropDown) => validationOf(dropDown, listOf(dropDown.choices)));
  return element('worksheet', { xmlns: SPREADSHEET }, [
    print && element('sheetPr', {}, [element('pageSetUpPr', { fitToPage: 1 })]),
    element('sheetViews', {}, [element('sheetView', { workbookViewId: 0 }, [paneOf(sheet)])]),
    widths.length > 0 && element('cols', {}, widths),
    element('sheetData', {}, rows),
    filter !== undefined && element('autoFilter', { ref: filter }),
    merged.length > 0 && element('mergeCells', { count: merged.length }, merged),
    validations.length > 0 && element('dataValidations', { count: validations.length }, validations),
    ...(print ? pageOf(print) : []),
  ]);
}

function cellOf(cell: CellLayout, name: string, styles: Styles, inherited?: Style): Xml | undefined {
  const { value, style = inherited } =
    typeof cell === 'object' && 'style' in cell ? cell : { value: cell, style: undefined };
  const write = (type: string | undefined, content: Xml | undefined, own = style): Xml =>
    element('c', { r: name, s: own && styles.indexOf(own), t: type }, [content]);
  const stored = (number: number): Xml => element('v', {}, [String(number)]);
  if (value === undefined || value === '') return style && write(undefined, undefined);
  if (typeof value === 'boolean') return write('b', stored(Number(value)));
  if (typeof value === 'object')
    return write(undefined, stored(serialOfDate(value.date)), { ...style, format: 'yyyy-mm-dd' });
  if (typeof value === 'number' && Number.isFinite(value)) return write(undefined, stored(value));
  const text = element('t', { 'xml:space': 'preserve' }, [String(value).slice(0, LIMITS.valueLength)]);
  // The text format keeps "=…" from turning into a formula when the cell is edited.
  return write(
    'inlineStr',
    element('is', {}, [text]),
    /^[-=+@]/.test(String(value)) ? { ...style, format: '@' } : style,
  );
}

function paneOf({ frozen }: SheetLayout): Xml | undefined {
  const { rows = 0, columns = 0 } = frozen ?? {};
  if (rows + columns === 0) return undefined;
  return element('pane', {
    xSplit: columns || undefined,
    ySplit: rows || undefined,
    topLeftCell: cellName(rows + 1, columns + 1),
    activePane: columns === 0 ? 'bottomLeft' : rows === 0 ? 'topRight' : 'bottomRight',
    state: 'frozen',
  });
}

function validationOf({ range, open }: DropDown, list: string): Xml {
  const attributes = { type: 'list', allowBlank: 1, showErrorMessage: open ? 0 : 1, sqref: range };
  return element('dataValidation', attributes, [element('formula1', {}, [list])]);
}

function pageOf({ paper = 'A4', landscape, footer = '' }: NonNullable<SheetLayout['print']>): Xml[] {
  const orientation = landscape ? 'landscape' : 'portrait';
  // An ampersand starts a code in a footer, and the whole may have 255 characters.
  const words = footer.slice(0, 110).replaceAll('&', '&&');
  return [
    element('pageMargins', { left: 0.4, right: 0.4, top: 0.5, bottom: 0.7, header: 0.3, footer: 0.3 }),
    element('pageSetup', { paperSize: PAPER_CODES[paper], fitToWidth: 1, fitToHeight: 0, orientation }),
    element('headerFooter', {}, [element('oddFooter', {}, [`&L${words}&RPage &P of &N`])]),
  ];
}
