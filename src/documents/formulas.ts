import { parseCondition, parseDefinition, parseExpression } from '../formula/parse.js';
import { conditionToTex, toTex } from '../formula/print.js';
import { Vocabulary } from '../formula/scanner.js';
import type { Condition, Expression, Notation } from '../formula/syntax.js';

/** The room, in em, that a formula has in the page's full width, and beside a condition. */
const WIDTH = { full: 36, shared: 22 };
export type Room = keyof typeof WIDTH;

/** Parses one clause's formulas once, and prints them. What is printed is therefore what was parsed. */
export class Formulas {
  private readonly vocabulary: Vocabulary;
  private readonly definitions = new Map<string, Expression>();

  constructor(private readonly symbols: readonly Notation[]) {
    this.vocabulary = new Vocabulary(symbols);
  }

  readonly texOf = (name: string): string => this.symbols.find((symbol) => symbol.name === name)?.tex ?? name;

  unitOf(name: string): string | undefined {
    return this.vocabulary.unitOf(name);
  }

  definition(tex: string): Expression {
    const expression = this.definitions.get(tex) ?? parseDefinition(tex, this.vocabulary).expression;
    this.definitions.set(tex, expression);
    return expression;
  }

  expression(tex: string): Expression {
    return parseExpression(tex, this.vocabulary);
  }

  condition(tex: string): Condition {
    return parseCondition(tex, this.vocabulary);
  }

  print(expression: Expression, room: Room = 'full'): string {
    return toTex(expression, { texOf: this.texOf, width: WIDTH[room] });
  }

  printCondition(condition: Condition | string): string {
    const parsed = typeof condition === 'string' ? this.condition(condition) : condition;
    return conditionToTex(parsed, { texOf: this.texOf, width: WIDTH.shared });
  }
}
