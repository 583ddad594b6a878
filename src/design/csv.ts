import { CsvError, parse } from 'csv-parse/sync';
import { fileError } from '../input/problems.js';
import { decodeText } from '../input/text-file.js';

/** A table's cells. Row n of the spreadsheet is `rows[n - 1]`. */
export interface Grid {
  file: string;
  rows: string[][];
  /** Where the row of column names stands in `rows`. */
  headerIndex: number;
  /** Some number in the table is written with a decimal comma. */
  decimalCommas: boolean;
}

const DELIMITERS = [',', ';', '\t'];

/** The header is the first row with an `id` cell, and it shows the delimiter. Titles above it are passed over. */
export function readCsv(bytes: Uint8Array, file: string, encoding?: string): Grid {
  const text = decodeText(bytes, file, encoding);
  const header =
    /^(?:.*[,;\t])?[^\S\n\t]*"?[^\S\n\t]*id[^\S\n\t]*"?[^\S\n\t]*(?:[,;\t].*)?$/im.exec(text)?.[0] ?? '';
  const [delimiter = ','] = DELIMITERS.toSorted((a, b) => header.split(b).length - header.split(a).length);
  const rows = parseRows(text, delimiter, file).map((row) => row.map((cell) => cell.trim()));
  const headerIndex = rows.findIndex((row) => row.some((cell) => cell.toLowerCase() === 'id'));
  if (headerIndex < 0) throw fileError(file, 'has no header row with an "id" column.', 1);
  const decimalCommas = rows.some((row) => row.some((cell) => /^-?[\d.]+,(?:\d{1,2}|\d{4,})$/.test(cell)));
  return { file, rows, headerIndex, decimalCommas };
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
