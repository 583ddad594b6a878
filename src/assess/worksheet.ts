import { isDeepStrictEqual } from 'node:util';
import { evaluate, OutOfRange, type Scope } from '../formula/evaluate.js';
import type { Cases, Expression, Extreme, Scalar, Value } from '../formula/syntax.js';
import type { Clause } from '../library/clause.js';
import type { Definer, Edition } from '../library/edition.js';
import { PROFILE } from '../library/section-inputs.js';
import { brokenBound, type SymbolSpec } from '../library/symbol.js';
import { lookUp, type Table } from '../library/table.js';
import type { Origin, Step } from '../record/result.js';
import type { SectionProperty, SectionRecord, Size } from '../record/section.js';
import { callFunction } from './cross-check.js';
import type { Draft } from './draft.js';
import { needsCase } from './load-cases.js';
import { offerOf } from './profiles.js';

/** Where a clause's inputs come from. */
export interface Inputs {
  given(symbol: SymbolSpec): { value: Value; origin: Origin } | undefined;
  /** Works another clause for the same member. */
  supplier(clause: string): Draft;
  /** Works another clause for every member of a kind. */
  gathered(clause: string, kind: string): Draft[];
  /** False where the symbol belongs to a member, such as a tank, that this one is not part of. */
  hasOwner(symbol: SymbolSpec): boolean;
  /** The sizes of its web and flange that the member gives beside its profile. */
  sizes(): Partial<Record<Size, number>>;
}

/** Hears each choice that a formula or a table makes. */
export type Observer = (site: Cases | Extreme | Table, choice: number) => void;

/** Works a clause's printed formulas on demand, so that only the branch taken needs its inputs. */
export class Worksheet implements Scope {
  readonly values = new Map<string, Value>();
  readonly origins = new Map<string, Origin>();
  readonly steps: Step[] = [];
  sections?: SectionRecord[];
  /** Each input that could not be had, with a remark where another clause should have supplied it. */
  readonly missing = new Map<string, { remark?: string; upstream: string[] }>();
  /** The clauses that supplied a value, or were out of range. */
  readonly relied = new Set<string>();
  private unknown?: Set<string>;
  private choices?: Map<Expression, { choice: number; options?: number[] }>;

  constructor(
    readonly clause: Clause,
    readonly edition: Edition,
    readonly inputs: Inputs,
    private readonly observer?: Observer,
  ) {}

  readonly read = (name: string): Value | undefined => {
    const known = this.values.get(name);
    if (known !== undefined || this.unknown?.has(name)) return known;
    const definer = this.edition.definers.get(name);
    const symbol = definer ? undefined : this.clause.symbols.get(name);
    if (definer) this.work(name, definer);
    else if (symbol) this.fetch(symbol);
    const value = this.values.get(name);
    if (value === undefined) (this.unknown ??= new Set()).add(name);
    return value;
  };

  /** Asks a question without counting the optional inputs that it lacks as missing. */
  sparingOptional<Answer>(ask: () => Answer): { answer: Answer; spared: string[] } {
    const before = this.missing.size;
    const answer = ask();
    if (this.missing.size === before) return { answer, spared: [] };
    const spared = [...this.missing.keys()]
      .slice(before)
      .filter((name) => this.clause.optional.includes(name));
    for (const name of spared) this.missing.delete(name);
    if (spared.length > 0) this.unknown?.clear();
    return { answer, spared };
  }

  /** What is known already, or simply given. It works nothing, and misses nothing. */
  readonly peek = (name: string): Value | undefined => {
    const symbol = this.edition.definers.has(name) ? undefined : this.clause.symbols.get(name);
    return this.values.get(name) ?? (symbol && this.inputs.given(symbol)?.value);
  };

  readonly rank = (text: string): number | undefined => {
    const rank = this.clause.ranking.findIndex((level) => level.includes(text));
    return rank < 0 ? undefined : rank;
  };

  readonly chose = (node: Cases | Extreme, choice: number, options?: number[]): void => {
    (this.choices ??= new Map()).set(node, { choice, options });
    this.observer?.(node, choice);
  };

  private set(name: string, value: Value | undefined, origin: Origin): void {
    if (value === undefined) return;
    this.values.set(name, value);
    this.origins.set(name, origin);
  }

  private fetch(symbol: SymbolSpec): void {
    const given = this.inputs.given(symbol);
    const { link } = symbol;
    if (given) return this.set(symbol.name, given.value, given.origin);
    if (symbol.each) throw needsCase(symbol);
    if (link && this.takeFrom(symbol, link.clause, link.name)) return;
    const fallback = this.clause.defaults.get(symbol.name);
    if (symbol.section && (!fallback || this.inputs.given(PROFILE)))
      return this.takeFromProfile(symbol, symbol.section);
    if (!this.inputs.hasOwner(symbol))
      this.missing.set(symbol.name, { remark: `name the ${symbol.of} under part_of`, upstream: [] });
    else if (fallback) this.set(symbol.name, evaluate(fallback, this), { kind: 'default' });
    else this.missing.set(symbol.name, { remark: link && `${link.clause} gives none here`, upstream: [] });
  }

  private takeFromProfile(symbol: SymbolSpec, property: SectionProperty): void {
    const offer = offerOf(symbol, property, this.inputs, this.read);
    if ('remark' in offer) return void this.missing.set(symbol.name, offer);
    const sections = (this.sections ??= []);
    const known = sections.findIndex((section) => isDeepStrictEqual(section, offer.section));
    const section = known < 0 ? sections.push(offer.section) - 1 : known;
    this.set(symbol.name, offer.value, { ...offer.origin, section });
  }

  /** False where the supplier does not apply, and so has nothing to say. */
  private takeFrom(symbol: SymbolSpec, clause: string, name: string): boolean {
    const sources = symbol.gather
      ? this.inputs.gathered(clause, symbol.gather).filter(applies)
      : [this.inputs.supplier(clause)];
    if (!sources.some(applies)) return false;
    if (sources.some(({ missing }) => missing)) {
      const upstream = [...new Set(sources.flatMap(({ missing = [] }) => missing))];
      this.missing.set(symbol.name, {
        remark: `or ${upstream.join(', ')}, for ${clause} to work it out`,
        upstream,
      });
      return true;
    }
    if (!symbol.gather) this.relied.add(clause);
    const values: Value[] = [];
    for (const source of sources) {
      if (source.outcome === 'out-of-range')
        throw new OutOfRange(`${symbol.name} comes from ${clause}, which is out of range: ${source.reason}`);
      const value = source.values.get(name);
      if (value === undefined) return false;
      const bound = typeof value === 'number' && brokenBound(symbol, value);
      if (bound) throw new OutOfRange(`${symbol.name}, from ${clause}, must be ${bound}`);
      values.push(value);
    }
    this.set(symbol.name, symbol.gather ? values.map(Number) : values[0], { kind: 'clause', clause });
    return true;
  }

  private work(name: string, definer: Definer): void {
    const step: Step = { symbol: name };
    const value = this.valueOf(definer, step);
    if (value === undefined) return;
    this.set(name, value, { kind: definer.type });
    this.steps.push(step);
  }

  private valueOf(definer: Definer, step: Step): Scalar | undefined {
    if (definer.type === 'formula') return this.formula(definer.expression, step);
    if (definer.type === 'procedure') {
      if (definer.uses.map(this.read).includes(undefined)) return undefined;
      const value = callFunction(this)[step.symbol];
      if (typeof value === 'string' || Number.isFinite(value)) return value;
      throw new OutOfRange(`the procedure gives no value for ${step.symbol}`);
    }
    const found = lookUp(definer.table, this);
    step.lookup = found?.lookup;
    for (const row of found?.lookup.rows ?? []) this.observer?.(definer.table, row);
    return found?.values.get(step.symbol);
  }

  private formula(expression: Expression, step: Step): Scalar | undefined {
    try {
      const value = evaluate(expression, this);
      const branch = expression.type === 'cases' ? this.choices?.get(expression)?.choice : undefined;
      const governing = expression.type === 'cases' ? expression.branches[branch ?? -1]?.value : expression;
      step.branch = branch;
      step.options = governing && this.choices?.get(governing)?.options;
      return value;
    } catch (error) {
      if (error instanceof OutOfRange) error.symbol ??= step.symbol;
      throw error;
    }
  }
}

function applies({ outcome }: Draft): boolean {
  return outcome !== 'not-applicable';
}
