import fc from 'fast-check';
import readExcelFile from 'read-excel-file/node';
import { describe, expect, test } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { readWorkbook } from '../../src/workbook/read-workbook.js';
import { cellName, positionOf } from '../../src/workbook/references.js';
import { writeWorkbook } from '../../src/workbook/write-workbook.js';
import { writeZip } from '../../src/zip/write-zip.js';
import { readZip } from '../support/zip.js';
import { rawWorkbook, textCells } from './raw-workbook.js';

const read = (bytes) => readWorkbook(bytes, 'book.xlsx');
const firstRow = (bytes) => read(bytes)[0].rows[0].cells.map((cell) => cell && [cell.type, cell.text]);
const partOf = (bytes, name) => readZip(bytes, 'book.xlsx').get(name).toString();

test('cells are named as a spreadsheet names them', () => {
  expect([1, 26, 27, 702, 703].map((column) => cellName(7, column))).toEqual([
    'A7',
    'Z7',
    'AA7',
    'ZZ7',
    'AAA7',
  ]);
  expect(positionOf('XFD12')).toEqual({ row: 12, column: 16384 });
});

describe('reading', () => {
  test("another writer's workbook", async () => {
    const date = { value: new Date('2022-07-01'), type: Date, format: 'dd/mm/yyyy' };
    const bytes = await writeExcelFile([
      [{ value: '기둥' }, null, { value: 4.2 }, { value: true }, date],
    ]).toBuffer();
    expect(firstRow(bytes)).toEqual([
      ['text', '기둥'],
      undefined,
      ['number', '4.2'],
      ['boolean', 'true'],
      ['date', '2022-07-01'],
    ]);
  });

  test('formulas give their saved results, and an error or a missing result shows', () => {
    const cells =
      '<c><f>0.1+0.2</f><v>0.30000000000000004</v></c><c t="str"><f>A1</f><v>P-1</v></c>' +
      '<c t="e"><f>1/0</f><v>#DIV/0!</v></c><c t="str"><f>""</f><v></v></c><c><f>A1</f><v/></c>';
    expect(firstRow(rawWorkbook(`<row>${cells}</row>`))).toEqual([
      ['number', '0.3'],
      ['text', 'P-1'],
      ['error', '#DIV/0!'],
      undefined,
      ['uncalculated', ''],
    ]);
  });

  test('rich text is joined, without its phonetic reading', () => {
    const strings = '<si><r><t>柱</t></r><r><t>-1</t></r><rPh><t>ハシラ</t></rPh></si>';
    expect(firstRow(rawWorkbook('<row><c t="s"><v>0</v></c></row>', { strings }))).toEqual([
      ['text', '柱-1'],
    ]);
  });

  test.each([
    [14, 44743, { type: 'date', text: '2022-07-01' }],
    [31, 44743.5, { type: 'date', text: '2022-07-01' }],
    ['[$-411]yyyy"年"m"月"d"日"', 44743, { type: 'date', text: '2022-07-01' }],
    [10, 0.0016, { type: 'number', text: '0.16%' }],
    ['0.0" mm"', 4200, { type: 'number', text: '4200', suffix: 'mm' }],
    ['General\\ \\m', 4.2, { type: 'number', text: '4.2', suffix: 'm' }],
    ['#,##0.00_);[Red](#,##0.00)', 1250, { type: 'number', text: '1250' }],
    ['0.00E+00', 1250, { type: 'number', text: '1250' }],
    ['000', 7, { type: 'number', text: '007' }],
  ])('the format %s', (format, stored, expected) => {
    const bytes = rawWorkbook(`<row><c s="1"><v>${stored}</v></c></row>`, { formats: [format] });
    expect(read(bytes)[0].rows[0].cells[0]).toMatchObject(expected);
  });

  test('dates counted from 1904', () => {
    const bytes = rawWorkbook('<row><c s="1"><v>43281</v></c></row>', {
      formats: [14],
      properties: 'date1904="1"',
    });
    expect(firstRow(bytes)).toEqual([['date', '2022-07-01']]);
  });

  test('a far row costs nothing', () => {
    const [sheet] = read(
      rawWorkbook('<row r="1048576"><c r="C1048576"><v>1</v></c><c r="XFD1048576" s="0"/></row>'),
    );
    expect(sheet.rows).toMatchObject([{ number: 1048576, cells: [undefined, undefined, { column: 3 }] }]);
  });

  test.each([
    ['an old workbook', Buffer.from([0xd0, 0xcf, 0x11, 0xe0, 0]), /old \.xls/],
    ['text', Buffer.from('id,W'), /is not a workbook/],
    ['another zip', writeZip({ mimetype: 'x' }), /not an \.xlsx workbook/],
    ['half a workbook', rawWorkbook('').subarray(0, 300), /damaged/],
    ['broken XML', rawWorkbook('<row>'), /not well-formed/],
    ['entities', rawWorkbook('', { prolog: '<!DOCTYPE a [<!ENTITY b "c">]>' }), /document type/],
    ['deep nesting', rawWorkbook('<a>'.repeat(100)), /nested/],
    ['a far column', rawWorkbook('<row><c r="XFD1"><v>1</v></c></row>'), /1,000 columns/],
    ['a long cell', rawWorkbook(`<row>${textCells('x'.repeat(40_000))}</row>`), /32,767 characters/],
    ['too many cells', rawWorkbook('<row><c r="ALL1"><v>1</v></c></row>'.repeat(3001)), /3,000,000 cells/],
  ])('refuses %s', (_, bytes, message) => {
    expect(() => read(bytes)).toThrow(message);
  });

  test('refuses a workbook that unpacks to gigabytes, without unpacking it', () => {
    const bytes = Buffer.from(rawWorkbook(''));
    bytes.writeUInt32LE(3_000_000_000, bytes.lastIndexOf('PK\x01\x02') + 24);
    expect(() => read(bytes)).toThrow(/book\.xlsx: is too large.*256/);
  });
});

describe('writing', () => {
  const long = Array.from({ length: 60 }, (_, index) => `choice-${index}`);
  const sheets = [
    {
      name: "Yard's list",
      rows: [['id', { value: 4.2, style: { bold: true, wrap: true } }, true, { date: '2022-07-01' }, '=1+1']],
      columns: [{ width: 22 }],
      frozen: { rows: 1 },
      filter: 'A1:E1',
      dropDowns: [
        { range: 'A2:A9', choices: ['yes', 'no'] },
        { range: 'B2:B9', choices: long },
      ],
      print: { landscape: true, titleRows: [1, 1], footer: 'R&D' },
    },
    { name: 'Keys', hidden: true, rows: [['x']] },
  ];

  test('another reader finds the same values', async () => {
    const [first] = await readExcelFile(Buffer.from(writeWorkbook(sheets)));
    expect(first.data).toEqual([['id', 4.2, true, new Date('2022-07-01'), '=1+1']]);
  });

  test('the layout is stored, and text is never a formula', () => {
    const bytes = writeWorkbook(sheets);
    const xml = partOf(bytes, 'xl/worksheets/sheet1.xml');
    for (const part of [
      'width="22"',
      'state="frozen"',
      'autoFilter ref="A1:E1"',
      'yes,no',
      'Lists!$A$1:$A$60',
      'landscape',
    ])
      expect(xml).toContain(part);
    expect(xml).not.toContain('<f>');
    expect(partOf(bytes, 'xl/workbook.xml')).toContain("'Yard''s list'!$1:$1");
    expect(read(bytes).map(({ name, hidden }) => [name, hidden])).toEqual([
      ["Yard's list", false],
      ['Keys', true],
      ['Lists', true],
    ]);
    expect(writeWorkbook(sheets)).toEqual(bytes);
  });

  test('any text comes back as it went in', () => {
    const pieces = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('_x000D_', '\r\n', '<&">', '\0'));
    fc.assert(
      fc.property(fc.array(pieces), (parts) => {
        const text = `=${parts.join('')}`;
        expect(firstRow(writeWorkbook([{ name: 'a', rows: [[text]] }]))).toEqual([['text', text]]);
      }),
      { seed: 1, numRuns: 50 },
    );
  });

  test('a row is as tall as its wrapped text', () => {
    const rows = [['short'], [{ value: 'word '.repeat(10), style: { wrap: true } }]];
    const xml = partOf(
      writeWorkbook([{ name: 'a', rows, columns: [{ width: 20 }] }]),
      'xl/worksheets/sheet1.xml',
    );
    expect(xml.match(/ht="\d+"/g)).toEqual(['ht="15"', 'ht="41"']);
  });

  test('a name that Excel would refuse is refused', () => {
    expect(() => writeWorkbook([{ name: 'a/b', rows: [] }])).toThrow('cannot be named');
  });
});
