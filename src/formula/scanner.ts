import { patternOfTex } from './notation.js';
import type { Notation } from './syntax.js';

/** TeX that is outside the grammar, or that a reader could take in two ways. */
export class FormulaError extends Error {}

const SPACE = /(?:\s|~|\\[,;:! ]|\\q?quad(?![A-Za-z]))*/y;

/** The symbols that formulas may use, longest first. */
export class Vocabulary {
  readonly entries: { symbol: Notation; head: string }[];

  constructor(symbols: Iterable<Notation>) {
    this.entries = [...symbols]
      .sort((a, b) => b.tex.length - a.tex.length)
      .map((symbol) => ({ symbol, head: /^(?:\\[A-Za-z]+|\S)/.exec(symbol.tex)?.[0] ?? '' }));
  }

  unitOf(name: string): string | undefined {
    return this.entries.find(({ symbol }) => symbol.name === name)?.symbol.unit;
  }
}

/** Reads TeX from left to right, passing over spacing. Patterns must be sticky. */
export class Scanner {
  private position = 0;
  private afterSpace = -1;

  constructor(
    private readonly source: string,
    readonly vocabulary: Vocabulary,
  ) {}

  sees(pattern: RegExp): boolean {
    return this.match(pattern) !== undefined;
  }

  take(pattern: RegExp): RegExpExecArray | undefined {
    const match = this.match(pattern);
    if (match) this.position += match[0].length;
    return match;
  }

  /** Takes the first pattern that matches, and gives its key. */
  takeOne<Key extends string>(patterns: Partial<Record<Key, RegExp>>): Key | undefined {
    for (const key in patterns) if (this.take(patterns[key] as RegExp)) return key;
    return undefined;
  }

  takeSymbol(): string | undefined {
    this.skipSpace();
    // Comparing the first letters is quick, and spares compiling most of the patterns.
    const fits = ({ symbol, head }: Vocabulary['entries'][number]): unknown =>
      this.source.startsWith(head, this.position) && this.take(patternOfTex(symbol.tex));
    return this.vocabulary.entries.find(fits)?.symbol.name;
  }

  expect(pattern: RegExp, what: string): RegExpExecArray {
    return this.take(pattern) ?? this.fail(`Expected ${what}`);
  }

  fail(problem: string): never {
    const rest = this.source.slice(this.position).trim().replace(/\s+/g, ' ');
    throw new FormulaError(
      `${problem}, ${rest ? `before "${rest.slice(0, 30)}"` : 'at the end of the formula'}.`,
    );
  }

  private skipSpace(): void {
    if (this.position === this.afterSpace) return;
    SPACE.lastIndex = this.position;
    this.afterSpace = this.position += SPACE.exec(this.source)?.[0].length ?? 0;
  }

  private match(pattern: RegExp): RegExpExecArray | undefined {
    this.skipSpace();
    pattern.lastIndex = this.position;
    return pattern.exec(this.source) ?? undefined;
  }
}
