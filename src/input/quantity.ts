import { Refusal } from './problems.js';

export interface Quantity {
  number: number;
  unit?: string;
}

const NUMBER_AND_UNIT =
  /^([-+]?)((?:\d|[.,](?=\d))(?:[\d.,]|[ '](?=\d))*)(e[-+]?\d+)? ?([\p{L}\p{So}%].*)?$/iu;

/** "4200 mm", "4,2", "1 200.5 kN". Where `decimalCommas` is set, "1.250" is as doubtful as "1,250". */
export function parseQuantity(text: string, decimalCommas = false): Quantity {
  // Only these forms are folded: full normalisation would turn 10² into 102.
  const tidy = text
    .replace(/[\uFF0B-\uFF19]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\u2212\u2013]/g, '-')
    .replace(/\s+/g, ' ')
    .trim();
  const [, sign = '', digits = '', exponent = '', unit] = NUMBER_AND_UNIT.exec(tidy) ?? [];
  const plain = withoutGrouping(digits, decimalCommas, text);
  const number = plain === undefined ? NaN : Number(sign + plain + exponent);
  const mistyped = unit !== undefined && /^[oOlI]+\d*$/.test(unit);
  if (!Number.isFinite(number) || mistyped) throw new Refusal(`"${text}" is not a number.`);
  return { number: number === 0 ? 0 : number, unit };
}

function withoutGrouping(digits: string, decimalCommas: boolean, text: string): string | undefined {
  if ((decimalCommas ? /^[1-9]\d{0,2}[.,]\d{3}$/ : /^[1-9]\d{0,2},\d{3}$/).test(digits)) {
    const readings = `${digits.replace(/[.,]/, '')} or ${digits.replace(/[.,]/, decimalCommas ? ',' : '.')}0`;
    throw new Refusal(`"${text}" is ambiguous: the mark may part thousands or decimals. Write ${readings}.`);
  }
  if (/^(?:\d+[.,]?\d*|[.,]\d+)$/.test(digits)) return digits.replace(',', '.');
  const grouped = /^([1-9]\d{0,2}([ '.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/.exec(digits);
  return grouped ? `${grouped[1]?.replace(/\D/g, '')}.${grouped[3] ?? 0}` : undefined;
}
