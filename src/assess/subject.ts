import type { Given, Givens } from '../design/design.js';
import { holds } from '../formula/compare.js';
import type { Clause } from '../library/clause.js';
import type { Edition } from '../library/edition.js';
import { SHIP } from '../library/header.js';
import type { Library } from '../library/library.js';
import { supplierOf, type SymbolSpec } from '../library/symbol.js';
import { exact, rounded } from '../record/digits.js';
import type { Dates } from '../record/record.js';
import type { Calculation } from '../record/result.js';
import { withUnit } from '../record/wording.js';
import { chooseEdition } from './choose-edition.js';
import { blankCalculation, work } from './work.js';
import { Worksheet, type Inputs } from './worksheet.js';

export interface Setting {
  library: Library;
  dates: Dates;
  /** Undefined where the ship type is taken as met. */
  shipType?: string;
  particulars: Givens;
}

/** One member, or the ship itself. Each clause is worked once for it, however many others need it. */
export class Subject implements Inputs {
  /** What belongs in the record: the clauses asked for, and those that they relied on. */
  readonly reported = new Map<string, Calculation>();
  private readonly worked = new Map<string, Calculation>();

  constructor(
    private readonly setting: Setting,
    private readonly inputs: Givens,
    private readonly ship?: Subject,
  ) {}

  given(symbol: SymbolSpec): Given | undefined {
    return (symbol.of === 'ship' ? this.setting.particulars : this.inputs).get(symbol.name);
  }

  supplier(id: string): Calculation {
    const owner = this.ownerOf(id);
    if (owner !== this) return owner.supplier(id);
    const calculation = this.worked.get(id) ?? this.calculate(this.setting.library.clause(id));
    this.worked.set(id, calculation);
    return calculation;
  }

  report(id: string): Calculation {
    const owner = this.ownerOf(id);
    if (owner !== this) return owner.report(id);
    const calculation = this.supplier(id);
    if (this.reported.has(id)) return calculation;
    this.reported.set(id, calculation);
    for (const symbol of this.setting.library.header(id).symbols.values()) {
      const link = supplierOf(symbol);
      const upstream = link && this.ownerOf(link.clause).worked.get(link.clause);
      if (!link || !upstream || !this.reliesOn(calculation, symbol, upstream)) continue;
      this.report(link.clause);
    }
    return calculation;
  }

  private ownerOf(id: string): Subject {
    return this.ship && this.setting.library.header(id).applies_to.includes(SHIP) ? this.ship : this;
  }

  /** A supplier that could not be worked is no fault where the designer gave its result instead. */
  private reliesOn(calculation: Calculation, symbol: SymbolSpec, upstream: Calculation): boolean {
    const usable = upstream.outcome !== 'incomplete' && upstream.outcome !== 'out-of-range';
    if (symbol.name in calculation.values) return usable || !this.given(symbol);
    return !this.given(symbol) && (calculation.outcome === 'out-of-range' || !!calculation.missing?.includes(symbol.name));
  }

  private calculate(clause: Clause): Calculation {
    const { dates, shipType } = this.setting;
    const { edition, reason } = chooseEdition(clause.editions, dates);
    const skip = (why: string): Calculation => blankCalculation(clause.id, edition?.record.id ?? null, 'not-applicable', why);
    if (!edition) return skip(`Not yet in force. ${reason}`);
    if (edition.record.deleted) return skip(`Not in force. ${reason}`);
    if (shipType && clause.ship_types && !clause.ship_types.includes(shipType)) {
      return skip(`The clause is for these ship types only: ${clause.ship_types.join(', ')}.`);
    }
    const calculation = work(new Worksheet(clause, edition, this));
    calculation.warnings.push(...this.overrideWarnings(edition, calculation));
    return calculation;
  }

  private overrideWarnings(edition: Edition, calculation: Calculation): string[] {
    return edition.inputs.flatMap((symbol) => {
      const link = supplierOf(symbol);
      const given = link && symbol.name in calculation.values ? this.given(symbol)?.value : undefined;
      if (!link || given === undefined) return [];
      const { outcome, values } = this.supplier(link.clause);
      const computed = outcome === 'out-of-range' ? undefined : values[link.name];
      if (typeof given === 'string' && typeof computed === 'string' && given !== computed) {
        return `The given ${symbol.name}, ${given}, differs from the ${computed} that ${link.clause} gives.`;
      }
      if (typeof given !== 'number' || typeof computed !== 'number') return [];
      if (!holds(given, symbol.onerous === 'higher' ? '<' : '>', computed)) return [];
      const shown = Number(rounded(computed)) === given ? exact(computed) : rounded(computed);
      const [mine, theirs] = [exact(given), shown].map((digits) => withUnit(digits, symbol.unit));
      return `The given ${symbol.name}, ${mine}, is less onerous than the ${theirs} that ${link.clause} gives.`;
    });
  }
}
