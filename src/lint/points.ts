import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import type { Value } from '../formula/syntax.js';
import { brokenBound, type SymbolSpec } from '../library/symbol.js';

/** A value for each input of a clause. */
export type Point = Record<string, Value | undefined>;

const SEED = 20_190_701;
/** How far a sample strays from its case, as the logarithm of a factor. */
const SPREADS = [0.02, 0.1, 0.4, 1.5];

/** Draws points round a clause's cases. The same cases always give the same points. */
export class Scatter {
  private readonly generator = xoroshiro128plus(SEED);

  constructor(
    private readonly symbols: readonly SymbolSpec[],
    private readonly cases: readonly Point[],
  ) {
    // The first draws of a small seed are far from uniform.
    this.generator.jump();
  }

  around(centre: Point): Point {
    const spread = this.pick(SPREADS) ?? 0;
    return Object.fromEntries(
      this.symbols.map((symbol) => {
        const seen = this.cases.flatMap((point) =>
          point[symbol.name] === undefined ? [] : [point[symbol.name]],
        );
        const start = (this.random() < 0.15 ? undefined : centre[symbol.name]) ?? this.pick(seen);
        return [symbol.name, this.random() < 0.6 ? this.vary(symbol, start, spread) : start];
      }),
    );
  }

  /** Halfway in every number. Whatever is not a number is as at `to`. */
  between(from: Point, to: Point): Point {
    return Object.fromEntries(
      this.symbols.map(({ name, integer }) => {
        const [start, end] = [from[name], to[name]];
        if (typeof start !== 'number' || typeof end !== 'number') return [name, end];
        return [name, integer ? Math.round((start + end) / 2) : (start + end) / 2];
      }),
    );
  }

  private vary(symbol: SymbolSpec, value: Value | undefined, spread: number): Value | undefined {
    if (symbol.choices) return this.pick(symbol.choices);
    const move = (number: number): number => {
      const step = (2 * this.random() - 1) * spread;
      const moved = (number === 0 ? step : number * Math.exp(step)) * (this.random() < 0.05 ? -1 : 1);
      const candidate = symbol.integer ? Math.round(moved) : moved;
      return brokenBound(symbol, candidate) ? number : candidate;
    };
    return typeof value === 'number' ? move(value) : typeof value === 'object' ? value.map(move) : value;
  }

  private pick<Item>(items: readonly Item[]): Item | undefined {
    return items[Math.floor(this.random() * items.length)];
  }

  private random(): number {
    return uniformFloat64(this.generator);
  }
}
