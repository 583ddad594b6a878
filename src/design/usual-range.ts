import type { Quantity } from '../input/quantity.js';
import { conversionFactor, unitsLike } from '../input/units.js';
import type { Header } from '../library/header.js';
import type { SymbolSpec } from '../library/symbol.js';
import { unitText, withUnit } from '../record/wording.js';
import { workedCases } from './worked-cases.js';

/** The least and the greatest size, other than zero, in the worked cases. */
type Span = [least: number, greatest: number];

/** How many times outside the span a value must be, to be doubted. */
const FAR = { forAnotherUnit: 20, withNoUnit: 50, inAnyUnit: 1000 };
/** How near to the span another unit must bring it, to be suggested. */
const NEAR = 5;

/** Judges one input by the cases of the clauses that take it, and reads no more of them than it must. */
export class UsualRange {
  private span?: Span;
  private readonly unread: Header[];

  constructor(
    private readonly symbol: SymbolSpec,
    takers: readonly Header[],
  ) {
    this.unread = takers.toReversed();
  }

  /** What to say of a value that is far from the usual, after its name. */
  doubt({ number, unit = this.symbol.unit }: Quantity): string | undefined {
    const { unit: wanted, above } = this.symbol;
    const sizeIn = (other?: string): number =>
      Math.abs(number) * (other && wanted ? conversionFactor(other, wanted) : 1);
    const size = sizeIn(unit);
    if (size === 0) return undefined;
    // A coordinate or a stress may be as small as it likes.
    const mayBeSmall = above === undefined || !wanted;
    const isNear = (span: Span): boolean =>
      gap(size, span) <= FAR.forAnotherUnit || (mayBeSmall && size < span[0]);
    while (!(this.span && isNear(this.span)) && this.unread.length > 0) this.widen();
    const { span } = this;
    if (!span || isNear(span)) return undefined;

    const [better] = unitsLike(wanted ?? '')
      .filter((other) => isDecimalMultiple(other, wanted) && gap(sizeIn(other), span) <= NEAR)
      .sort((a, b) => gap(sizeIn(a), span) - gap(sizeIn(b), span));
    if (!better && gap(size, span) <= (wanted ? FAR.inAnyUnit : FAR.withNoUnit)) return undefined;
    const advice = better
      ? `Is it in ${unitText(better)}?`
      : `Check the value${wanted ? ' and its unit' : ''}.`;
    return `is ${withUnit(String(number), unit)}, far ${size > span[1] ? 'above' : 'below'} the usual range. ${advice}`;
  }

  private widen(): void {
    const header = this.unread.pop();
    for (const value of (header ? workedCases(header) : []).flatMap(
      ({ inputs }) => inputs[this.symbol.name],
    )) {
      if (typeof value !== 'number' || value === 0) continue;
      const [least, greatest] = this.span ?? [Infinity, 0];
      this.span = [Math.min(least, Math.abs(value)), Math.max(greatest, Math.abs(value))];
    }
  }
}

/** 1 inside the span. */
function gap(size: number, [least, greatest]: Span): number {
  return Math.max(1, size / greatest, least / size);
}

function isDecimalMultiple(unit: string, of: string | undefined): boolean {
  const power = Math.log10(conversionFactor(unit, of));
  return Math.abs(power - Math.round(power)) < 1e-9;
}
