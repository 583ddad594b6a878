import { CsvError, parse } from 'csv-parse/sync';
import { LIMITS, tooMany } from '../input/limits.js';
import { fileError } from '../input/problems.js';
import type { Cell, Row } from '../workbook/sheet.js';
import type { Grid } from './grid.js';
import { isIdHeading } from './headings.js';

const DELIMITERS = [',', ';', '\t', '|'];
const SPREADSHEET_ERROR = /^(?:#[\p{Lu}/\d_]+[!?]|#N\/A|#NV|#{3,}|Err:\d+)$/u;

export function readCsv(text: string, file: string): Grid {
  const lines = text.split('\n', LIMITS.rows + 2);
  if (lines.length > LIMITS.rows + 1) throw fileError(file, tooMany('rows', LIMITS.rows));
  const delimiter = delimiterOf(lines);
  checkWidth(lines, delimiter, file);
  // Without quotation marks a line is a row, and splitting it is several times quicker than parsing.
  const records = text.includes('"')
    ? parseRows(text, delimiter, file)
    : lines.map((line) => line.split(delimiter));
  const rows = records.flatMap((texts, index): Row | [] => {
    if (texts.some((cell) => cell.trimStart().length > LIMITS.valueLength))
      throw fileError(file, tooMany('characters in a cell', LIMITS.valueLength), index + 1);
    const cells = texts.map((cell, at) => cellOf(cell, index + 1, at + 1));
    return cells.some(Boolean) ? { number: index + 1, hidden: false, cells } : [];
  });
  return { file, delimiter, rows, merges: [] };
}

/** The delimiter that sets `id` apart in the header, and parts it into most cells. Titles above it are passed over. */
function delimiterOf(lines: readonly string[]): string {
  for (const line of lines.slice(0, 1000)) {
    const [best] = DELIMITERS.map((delimiter) => ({
      delimiter,
      cells: line.split(delimiter, LIMITS.columns),
    }))
      .filter(({ cells }) => cells.some((cell) => isIdHeading(cell.replaceAll('"', '').trim())))
      .sort((a, b) => b.cells.length - a.cells.length);
    if (best) return best.delimiter;
  }
  return ',';
}

function checkWidth(lines: readonly string[], delimiter: string, file: string): void {
  let cells = 0;
  for (const [index, line] of lines.entries()) {
    let width = 1;
    for (let at = line.indexOf(delimiter); at >= 0; at = line.indexOf(delimiter, at + 1)) width += 1;
    if (width > LIMITS.columns) throw fileError(file, tooMany('columns', LIMITS.columns), index + 1);
    cells += width;
    if (cells > LIMITS.cells) throw fileError(file, tooMany('cells', LIMITS.cells));
  }
}

function cellOf(written: string, row: number, column: number): Cell | undefined {
  // ="007" is how some programs keep a value as text.
  const trimmed = written.trim();
  const text = trimmed.startsWith('=') ? trimmed.replace(/^="(.*)"$/, '$1') : trimmed;
  return text === ''
    ? undefined
    : { row, column, type: SPREADSHEET_ERROR.test(text) ? 'error' : 'text', text };
}

function parseRows(text: string, delimiter: string, file: string): string[][] {
  try {
    return parse(text, {
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter !== '\t',
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const cause =
      error.code === 'CSV_QUOTE_NOT_CLOSED' ? 'a quotation mark is opened and never closed' : error.message;
    throw fileError(file, `row ${Number(error.records) + 1} cannot be read: ${cause}.`);
  }
}
