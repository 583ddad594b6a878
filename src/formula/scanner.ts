import { patternOfTex } from './notation.js';
import type { Notation } from './syntax.js';

/** TeX that is outside the grammar, or that a reader could take in two ways. */
export class FormulaError extends Error {}

const SPACE = /(?:\s|~|\\[,;:! ]|\\q?quad(?![A-Za-z]))*/y;

/** The symbols that formulas may use, longest first. */
export class Vocabulary {
  readonly entries: { symbol: Notation; pattern: RegExp }[];

  constructor(symbols: Iterable<Notation>) {
    this.entries = [...symbols]
      .sort((a, b) => b.tex.length - a.tex.length)
      .map((symbol) => ({ symbol, pattern: patternOfTex(symbol.tex) }));
  }

  unitOf(name: string): string | undefined {
    return this.entries.find(({ symbol }) => symbol.name === name)?.symbol.unit;
  }
}

/** Reads TeX from left to right, passing over spacing. Patterns must be sticky. */
export class Scanner {
  private position = 0;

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
    const entries = Object.entries(patterns) as [Key, RegExp][];
    return entries.find(([, pattern]) => this.take(pattern))?.[0];
  }

  takeSymbol(): string | undefined {
    return this.vocabulary.entries.find(({ pattern }) => this.take(pattern))?.symbol.name;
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

  private match(pattern: RegExp): RegExpExecArray | undefined {
    SPACE.lastIndex = this.position;
    this.position += SPACE.exec(this.source)?.[0].length ?? 0;
    pattern.lastIndex = this.position;
    return pattern.exec(this.source) ?? undefined;
  }
}
