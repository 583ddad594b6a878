import { holds } from '../formula/compare.js';
import type { Value } from '../formula/syntax.js';
import type { SymbolRecord } from './clause.js';
import { isGiven, type Calculation, type ComparisonResult } from './result.js';

const SIGNIFICANT = 4;
const MOST_EXTRA = 10;

/** A value as it was given, without the noise of a unit conversion. */
export function exact(value: number): string {
  const plain = String(value);
  if (plain.length <= 14 && !needsExponent(value)) return plain;
  const tidy = Number(value.toPrecision(14));
  return needsExponent(tidy) ? tidy.toExponential() : String(tidy);
}

export function valueText(value: Value): string {
  if (typeof value === 'object') return value.map(exact).join('; ');
  return typeof value === 'string' ? value : exact(value);
}

/** Four significant digits, or the decimals asked for. Whole digits are kept, and only zero prints as zero. */
export function rounded(value: number, decimals?: number, extra = 0): string {
  if (value === 0) return '0';
  if (needsExponent(value)) return value.toExponential(SIGNIFICANT - 1 + extra);
  const leading = Math.floor(Math.log10(Math.abs(value))) + 1;
  const places = Math.max(decimals ?? SIGNIFICANT - leading, 2 - leading, 0) + extra;
  const text = value.toFixed(places);
  if (decimals !== undefined) return text;
  const short = exact(value);
  return short.length < text.length ? short : text;
}

/** Three decimals, or as many as it takes to show that it is not 0, or that it is above 1. Blank for none. */
export function utilisationText(utilisation: number | null): string {
  if (utilisation === null) return '';
  for (let places = 3; places <= 12; places++) {
    const text = utilisation.toFixed(places);
    const hidesExcess = Number(text) === 1 && holds(utilisation, '>', 1);
    if (!hidesExcess && (Number(text) !== 0 || utilisation === 0)) return text;
  }
  return rounded(utilisation);
}

/** Prints the numbers of one calculation, adding digits where rounding would turn a criterion's answer. */
export class Digits {
  private readonly extra = new Map<number, number>();

  constructor(
    private readonly calculation: Calculation,
    private readonly symbols: readonly SymbolRecord[],
  ) {
    for (const { comparisons } of calculation.criteria)
      comparisons.forEach((comparison) => this.widen(comparison));
  }

  /** The value of a symbol. */
  of(name: string, value: Value): string {
    if (typeof value === 'string' || isGiven(this.calculation.origins[name])) return valueText(value);
    if (typeof value === 'object') return value.map((element) => rounded(element)).join('; ');
    const decimals = this.symbols.find((symbol) => symbol.name === name)?.decimals;
    return rounded(value, decimals, this.extra.get(value));
  }

  /** A side of a criterion, printed as the symbol that holds it, if one does. */
  side(value: Value): string {
    return this.of(this.holders(value)[0] ?? '', value);
  }

  private holders(value: Value): string[] {
    return Object.keys(this.calculation.values).filter((name) => this.calculation.values[name] === value);
  }

  private widen({ offered, relation, required, met }: ComparisonResult): void {
    if (typeof offered !== 'number' || typeof required !== 'number') return;
    const printings = (value: number): number[] =>
      ['', ...this.holders(value)].map((name) => Number(this.of(name, value)));
    for (let extra = 1; extra <= MOST_EXTRA; extra++) {
      const truthful = printings(offered).every((a) =>
        printings(required).every((b) => holds(a, relation, b) === met),
      );
      if (truthful) return;
      for (const value of [offered, required])
        this.extra.set(value, Math.max(extra, this.extra.get(value) ?? 0));
    }
  }
}

function needsExponent(value: number): boolean {
  return value !== 0 && (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e12);
}
