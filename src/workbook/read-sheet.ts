import { LIMITS, tooMany } from '../input/limits.js';
import { Refusal } from '../input/problems.js';
import { numericCell, type NumberFormat } from './number-formats.js';
import { positionOf } from './references.js';
import type { Cell, Row, Sheet } from './sheet.js';
import { isOn, unescapeText, walkXml, type Attributes } from './xml.js';

/** What the sheets of one workbook share. */
export interface Shared {
  strings: string[];
  formats: NumberFormat[];
  epoch: number;
  /** Cells read so far. */
  cells: number;
}

interface Stored {
  attributes: Attributes;
  value?: string;
  formula?: true;
}

/** Japanese text carries its reading in `rPh`, which is no part of the value. */
export function readStrings(bytes: Uint8Array): string[] {
  const strings: string[] = [];
  let runs = '';
  walkXml(bytes, {
    close(name, text, parent) {
      if (name === 't' && parent !== 'rPh') runs += text;
      if (name !== 'si') return;
      if (strings.push(unescapeText(runs)) > LIMITS.cells) throw new Refusal(tooMany('cells', LIMITS.cells));
      runs = '';
    },
  });
  return strings;
}

export function readSheet(bytes: Uint8Array, shared: Shared): Pick<Sheet, 'rows' | 'merges'> {
  const rows: Row[] = [];
  const merges: Sheet['merges'] = [];
  let row: Row = { number: 0, hidden: false, cells: [] };
  let column = 0;
  let stored: Stored = { attributes: {} };

  function startRow({ r, hidden }: Attributes): void {
    const number = r === undefined ? row.number + 1 : Number(r);
    if (!Number.isInteger(number) || number <= row.number)
      throw new Refusal('is damaged: its rows are out of order.');
    row = { number, hidden: isOn(hidden), cells: [] };
    column = 0;
  }

  function endCell(): void {
    column = positionOf(stored.attributes.r ?? '')?.column ?? column + 1;
    const content = contentOf(stored, shared);
    if (!content) return;
    if (column > LIMITS.columns) throw new Refusal(tooMany('columns in a sheet', LIMITS.columns));
    if (content.text.length > LIMITS.valueLength)
      throw new Refusal(tooMany('characters in a cell', LIMITS.valueLength));
    if (row.cells[column - 1]) throw new Refusal('is damaged: a cell is stored twice.');
    shared.cells += Math.max(0, column - row.cells.length);
    if (shared.cells > LIMITS.cells) throw new Refusal(tooMany('cells', LIMITS.cells));
    while (row.cells.length < column) row.cells.push(undefined);
    row.cells[column - 1] = { row: row.number, column, ...content, ...(stored.formula && { formula: true }) };
  }

  walkXml(bytes, {
    open(name, attributes, parent) {
      if (name === 'row' && parent === 'sheetData') startRow(attributes);
      else if (name === 'c') stored = { attributes };
      else if (name === 'mergeCell') {
        const [first, last] = (attributes.ref ?? '').split(':').map(positionOf);
        if (first && last && merges.push({ first, last }) > LIMITS.rows)
          throw new Refusal(tooMany('merged ranges in a sheet', LIMITS.rows));
      }
    },
    close(name, text, parent) {
      if (name === 'v') stored.value = text;
      else if (name === 'f') stored.formula = true;
      else if (name === 't' && parent !== 'rPh') stored.value = (stored.value ?? '') + text;
      else if (name === 'c' && parent === 'row') endCell();
      else if (
        name === 'row' &&
        parent === 'sheetData' &&
        row.cells.length > 0 &&
        rows.push(row) > LIMITS.rows
      )
        throw new Refusal(tooMany('rows in a sheet', LIMITS.rows));
    },
  });
  return { rows, merges };
}

function contentOf(
  { attributes: { t: type = 'n', s: style = '0' }, value, formula }: Stored,
  { strings, formats, epoch }: Shared,
): Omit<Cell, 'row' | 'column'> | undefined {
  if (formula && (value === undefined || (value === '' && type !== 'str')))
    return { type: 'uncalculated', text: '' };
  if (!value?.trim()) return undefined;
  if (type === 'b') return { type: 'boolean', text: String(isOn(value)) };
  if (type === 'e') return { type: 'error', text: value };
  if (type === 'd') return { type: 'date', text: value.slice(0, 10) };
  if (type === 'n') {
    if (!Number.isFinite(Number(value))) return { type: 'error', text: '#NUM!' };
    return numericCell(Number(value), formats[Number(style)] ?? { shows: 'number' }, epoch);
  }
  const text = type === 's' ? strings[Number(value)] : unescapeText(value);
  if (text === undefined) throw new Refusal('is damaged: the text of a cell is lost.');
  return text.trim() === '' ? undefined : { type: 'text', text };
}
