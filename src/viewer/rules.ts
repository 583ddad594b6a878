import { Formulas } from '../documents/formulas.js';
import { patternOfTex } from '../formula/notation.js';
import { symbolsIn } from '../formula/syntax.js';
import type { ClauseRecord, Inline } from '../record/clause.js';
import type { Lookup, Result } from '../record/result.js';

/** The piece of a clause that gave a value, or that a criterion tests. */
export interface Rule {
  uses: readonly string[];
  tex?: string;
  /** The condition of the branch that governs. */
  because?: string;
  table?: { caption: string; header: Inline[][]; rows: Inline[][][] };
}

/** Collects the rules that one clause's results used, each once however many members used it. */
export class Rules {
  readonly used = new Map<string, Rule>();
  private readonly formulas: Formulas;

  constructor(readonly clause: ClauseRecord) {
    this.formulas = Formulas.of(clause.symbols);
  }

  ofValue(name: string, { origins, steps }: Result): string | undefined {
    if (origins[name]?.kind === 'default') return this.keep(`${name}:default`, () => this.fallback(name));
    const step = steps.find(({ symbol }) => symbol === name);
    if (!step) return undefined;
    const { lookup, branch = 0 } = step;
    if (lookup) return this.keep(`${name}:rows:${lookup.rows.join('-')}`, () => this.tableRows(lookup));
    return this.keep(`${name}:${branch}`, () => this.formula(name, branch));
  }

  ofCriterion(position: number): string {
    return this.keep(`criterion-${position}`, () => {
      const block = this.clause.body[position];
      if (block?.type !== 'require') return { uses: [] };
      const condition = this.formulas.condition(block.condition);
      return { uses: symbolsIn(condition), tex: this.formulas.printCondition(condition) };
    });
  }

  private keep(key: string, make: () => Rule): string {
    if (!this.used.has(key)) this.used.set(key, make());
    return key;
  }

  private fallback(name: string): Rule {
    const symbol = this.clause.symbols.find((each) => each.name === name);
    if (!symbol?.default || symbol.choices?.includes(symbol.default)) return { uses: [] };
    const expression = this.formulas.expression(symbol.default);
    return { uses: symbolsIn(expression), tex: this.formulas.print(expression, 'shared') };
  }

  private formula(name: string, position: number): Rule {
    const block = this.clause.body.find((each) => each.type === 'formula' && each.symbol === name);
    if (block?.type !== 'formula') return { uses: [] };
    const whole = this.formulas.definition(block.tex);
    const { value = whole, condition } = (whole.type === 'cases' && whole.branches[position]) || {};
    return {
      uses: [...symbolsIn(value), ...(condition ? symbolsIn(condition) : [])],
      tex: this.formulas.print(value),
      because: condition && this.formulas.printCondition(condition),
    };
  }

  private tableRows({ table: id, rows }: Lookup): Rule {
    const table = this.clause.body.find((block) => block.type === 'table' && block.id === id);
    if (table?.type !== 'table') return { uses: [] };
    const shown = rows.map((row) => table.rows[row] ?? []);
    const maths = [table.header, ...shown].flat(2).flatMap((part) => (part.type === 'math' ? part.tex : []));
    const read = this.clause.symbols.filter(({ name, tex }) => {
      const alone = new RegExp(`(?<![A-Za-z\\\\_{,])${patternOfTex(tex).source}`);
      return !table.gives.includes(name) && maths.some((math) => alone.test(math));
    });
    return {
      uses: read.map(({ name }) => name),
      table: { caption: table.caption, header: table.header, rows: shown },
    };
  }
}
