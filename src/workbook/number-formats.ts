import type { Cell } from './sheet.js';
import { walkXml } from './xml.js';

/** What a cell's format says about the meaning of its number. */
export interface NumberFormat {
  shows: 'number' | 'date' | 'percentage';
  suffix?: string;
  /** The width to which whole numbers are filled with zeros, as in the id 007. */
  digits?: number;
}

const DAY = 86_400_000;
export const EPOCH = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1) };

/** The format of each cell style, by the style's index. */
export function readNumberFormats(styles: Uint8Array): NumberFormat[] {
  const codes = new Map<number, string>();
  const ids: number[] = [];
  walkXml(styles, {
    open(name, { numFmtId = '0', formatCode = '' }, parent) {
      if (name === 'numFmt' && parent === 'numFmts') codes.set(Number(numFmtId), formatCode.slice(0, 255));
      if (name === 'xf' && parent === 'cellXfs') ids.push(Number(numFmtId));
    },
  });
  return ids.map((id) => {
    const code = codes.get(id);
    return code === undefined ? builtIn(id) : interpret(code);
  });
}

function builtIn(id: number): NumberFormat {
  // 27 to 36 and 50 to 58 are the dates of Korean, Japanese and Chinese editions.
  const isDate =
    (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
  return { shows: isDate ? 'date' : id === 9 || id === 10 ? 'percentage' : 'number' };
}

function interpret(code: string): NumberFormat {
  const [positive = ''] = code.replace(/[_*].|\[[^\]]*\]/g, '').split(';');
  const symbols = positive.replace(/"[^"]*"|\\.|General|G\/[^\s"]+|E[-+]/gi, '');
  if (/[ymdhs]/i.test(symbols)) return { shows: 'date' };
  if (symbols.includes('%')) return { shows: 'percentage' };
  const suffix = /(?:"[^"]*"|\\.|[ °])+$/.exec(positive)?.[0].replace(/["\\]/g, '').trim();
  return { shows: 'number', suffix: suffix || undefined, digits: /^0{2,}$/.exec(positive)?.[0].length };
}

/** A spreadsheet holds 15 digits. The rest are the noise of its arithmetic. */
function rounded(number: number): number {
  return Number(number.toPrecision(15));
}

export function numericCell(
  stored: number,
  { shows, suffix, digits = 0 }: NumberFormat,
  epoch: number,
): Pick<Cell, 'type' | 'text' | 'number' | 'suffix'> {
  const number = rounded(stored);
  if (shows === 'percentage') return { type: 'number', text: `${rounded(stored * 100)}%`, number };
  if (shows === 'date' && stored >= 0 && stored < 2_900_000)
    return { type: 'date', text: dateOfSerial(stored, epoch) };
  const text =
    Number.isInteger(number) && number >= 0 ? String(number).padStart(digits, '0') : String(number);
  return suffix ? { type: 'number', text, number, suffix } : { type: 'number', text, number };
}

export function dateOfSerial(serial: number, epoch = EPOCH[1900]): string {
  return new Date(epoch + Math.round(serial * 86_400) * 1000).toISOString().slice(0, 10);
}

export function serialOfDate(date: string): number {
  return (Date.parse(date) - EPOCH[1900]) / DAY;
}
