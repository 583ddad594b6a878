import { writeZip } from '../zip/write-zip.js';
import { LONGEST_SHEET_NAME, type SheetLayout } from './layout.js';
import { SPREADSHEET, Styles } from './styles.js';
import { worksheet } from './write-sheet.js';
import { element, xmlFile, type Xml } from './xml.js';

const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const CONTENT_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const LONGEST_INLINE_LIST = 255;

export { LONGEST_SHEET_NAME };
/** The hidden sheet that is added for drop-downs too long to stand in their cells' rule. */
const LISTS_SHEET = 'Lists';

/** The same sheets always give the same bytes. The first sheet opens, so it must not be hidden. */
export function writeWorkbook(layouts: readonly SheetLayout[]): Uint8Array {
  const styles = new Styles();
  const listed: string[] = [];
  function listOf(choices: readonly string[]): string {
    const inline = choices.join(',');
    if (inline.length <= LONGEST_INLINE_LIST && !/[,"]/.test(choices.join(''))) return `"${inline}"`;
    return `${LISTS_SHEET}!$A$${listed.length + 1}:$A$${listed.push(...choices)}`;
  }

  const sheets = [...layouts];
  const written = sheets.map((sheet) => worksheet(sheet, styles, listOf));
  if (listed.length > 0) {
    const lists = { name: LISTS_SHEET, hidden: true, rows: listed.map((choice) => [choice]) };
    sheets.push(lists);
    written.push(worksheet(lists, styles, listOf));
  }
  checkNames(sheets);
  const parts = [
    ...written.map((xml, index) => ({ type: 'worksheet', path: `worksheets/sheet${index + 1}.xml`, xml })),
    { type: 'styles', path: 'styles.xml', xml: styles.sheet() },
  ];
  return writeZip({
    '[Content_Types].xml': xmlFile(contentTypes([{ type: 'sheet.main', path: 'workbook.xml' }, ...parts])),
    '_rels/.rels': xmlFile(relationships([{ type: 'officeDocument', path: 'xl/workbook.xml' }])),
    'xl/workbook.xml': xmlFile(workbook(sheets)),
    'xl/_rels/workbook.xml.rels': xmlFile(relationships(parts)),
    ...Object.fromEntries(parts.map(({ path, xml }) => [`xl/${path}`, xmlFile(xml)])),
  });
}

function checkNames(sheets: readonly SheetLayout[]): void {
  const seen = new Set<string>();
  for (const { name } of sheets) {
    if (name.length > LONGEST_SHEET_NAME || /^$|[\\/?*[\]:]|^'|'$/.test(name) || seen.has(name.toLowerCase()))
      throw new RangeError(`A sheet cannot be named "${name}".`);
    seen.add(name.toLowerCase());
  }
}

function workbook(sheets: readonly SheetLayout[]): Xml {
  const entries = sheets.map(({ name, hidden }, index) =>
    element('sheet', {
      name,
      sheetId: index + 1,
      state: hidden ? 'hidden' : undefined,
      'r:id': `rId${index + 1}`,
    }),
  );
  const names = sheets.flatMap(({ name, filter, print }, localSheetId) => {
    const define = (builtIn: string, range: string, hidden?: 1): Xml =>
      element('definedName', { name: `_xlnm.${builtIn}`, localSheetId, hidden }, [
        `'${name.replaceAll("'", "''")}'!${range.replace(/[A-Z]+|\d+/g, '$$$&')}`,
      ]);
    return [
      ...(filter ? [define('_FilterDatabase', filter, 1)] : []),
      ...(print?.titleRows ? [define('Print_Titles', print.titleRows.join(':'))] : []),
    ];
  });
  return element('workbook', { xmlns: SPREADSHEET, 'xmlns:r': RELATIONSHIPS }, [
    element('bookViews', {}, [element('workbookView')]),
    element('sheets', {}, entries),
    names.length > 0 && element('definedNames', {}, names),
  ]);
}

function contentTypes(parts: readonly { type: string; path: string }[]): Xml {
  return element('Types', { xmlns: `${PACKAGE}/content-types` }, [
    element('Default', {
      Extension: 'rels',
      ContentType: 'application/vnd.openxmlformats-package.relationships+xml',
    }),
    element('Default', { Extension: 'xml', ContentType: 'application/xml' }),
    ...parts.map(({ type, path }) =>
      element('Override', { PartName: `/xl/${path}`, ContentType: `${CONTENT_TYPE}.${type}+xml` }),
    ),
  ]);
}

function relationships(parts: readonly { type: string; path: string }[]): Xml {
  const links = parts.map(({ type, path }, index) =>
    element('Relationship', { Id: `rId${index + 1}`, Type: `${RELATIONSHIPS}/${type}`, Target: path }),
  );
  return element('Relationships', { xmlns: `${PACKAGE}/relationships` }, links);
}
