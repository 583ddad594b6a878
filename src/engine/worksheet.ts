import { cellOf, OutOfRange, valueIn, type Cell } from '../formula/cells.js';
import { readCell, type Slots } from '../formula/machine.js';
import type { Value } from '../formula/syntax.js';
import type { Found } from '../library/table.js';
import type { Gap } from '../record/not-checked.js';
import type { CriterionResult, Origin, Outcome } from '../record/result.js';
import type { Axes } from './axes.js';
import { callFunction } from './cross-check.js';
import { lackOf, type Lack, type Missing } from './missing.js';
import type { Limit, Plan, Slot } from './plan.js';
import type { Severity } from './severity.js';
import type { Trace } from './trace.js';

/** Where a clause's inputs come from. */
export interface Inputs {
  /** Enters an input on the sheet, or tells it that the input is missing. */
  fetch(sheet: Worksheet, slot: Slot): void;
  /** What is simply given, and takes no working. */
  peek(sheet: Worksheet, slot: Slot): Value | undefined;
}

/** In place of an input's cell, where its supplier lacks inputs of its own. */
export const LACKING: Cell = -Infinity;

const NONE: readonly never[] = [];

/** One clause in one case. Its formulas are worked on demand, so that only the branch taken needs its inputs. */
export class Worksheet implements Slots, Severity {
  readonly cells: Cell[];
  /** While it is being worked: the inputs that were found for an earlier case, and hold for this one. */
  kept: readonly Cell[];
  readonly chose: Trace['chose'] | undefined;
  missing: readonly Missing[] = NONE;
  /** The axes that it depends on. It holds for every case that agrees on them. */
  axes: Axes = 0;

  outcome: Outcome = 'computed';
  utilisation: number | null = null;
  criteria: readonly CriterionResult[] = NONE;
  /** Why it is out of range or not applicable. */
  reason: string | undefined = undefined;
  unmet: Limit | undefined = undefined;
  surveys: readonly number[] = NONE;
  /** Of criteria that were passed over. */
  warnings: readonly string[] = NONE;
  gaps: readonly Gap[] | undefined = undefined;
  /** Whether its values have been held against the function. */
  checked = false;
  /** While a warning's condition is tested, in the sheet's own case: the slots that were filled for it alone. */
  peeked: number[] | undefined = undefined;

  private lacking: Lack | undefined = undefined;
  private unknown: Slot[] | undefined = undefined;
  private found: (Found | undefined)[] | undefined = undefined;
  private lists: (readonly number[] | undefined)[] | undefined = undefined;

  constructor(
    readonly plan: Plan,
    readonly inputs: Inputs,
    readonly trace?: Trace,
  ) {
    this.cells = plan.blank.slice();
    this.kept = plan.blank;
    this.chose = trace?.chose;
  }

  get main(): Value | undefined {
    return this.plan.main && this.valueAt(this.plan.main);
  }

  /** Whether its results can be relied on. */
  get isWorked(): boolean {
    const { outcome } = this;
    return outcome !== 'not-applicable' && outcome !== 'incomplete' && outcome !== 'out-of-range';
  }

  /** What is missing, once it has been worked. */
  get lack(): Lack {
    const { plan, inputs, missing } = this;
    const isGiven = (slot: Slot): boolean => this.knows(slot) && inputs.peek(this, slot) !== undefined;
    return (this.lacking ??= lackOf(plan, missing, plan.inputs.some(isGiven)));
  }

  knows({ index }: Slot): boolean {
    return !Number.isNaN(this.cells[index]);
  }

  /** As it stands. It works nothing. */
  valueAt({ index }: Slot): Value | undefined {
    return valueIn(this.cells[index] ?? NaN, this.listAt(index));
  }

  valueOfName(name: string): Value | undefined {
    const slot = this.plan.byName.get(name);
    return slot && this.valueAt(slot);
  }

  listAt(index: number): readonly number[] | undefined {
    return this.lists?.[index];
  }

  /** As a formula would read it. */
  read(name: string): Value | undefined {
    const slot = this.plan.byName.get(name);
    return slot && valueIn(readCell(this, slot.index), this.listAt(slot.index));
  }

  fetch(index: number): void {
    const { cells, plan, unknown, peeked } = this;
    const slot = plan.slots[index];
    if (!slot) return;
    if (peeked) {
      peeked.push(index);
      cells[index] = this.cellFor(slot, this.peek(slot));
      return;
    }
    if (unknown?.includes(slot)) return;
    if (!slot.definer) this.inputs.fetch(this, slot);
    else if (slot.formula && !this.trace) cells[index] = slot.formula.work(this);
    else this.work(slot);
    if (Number.isNaN(cells[index])) (this.unknown ??= []).push(slot);
  }

  /** The cell for an input's value. */
  take(slot: Slot, value: Value | undefined, origin: Origin): Cell {
    if (value !== undefined) this.trace?.note(slot, value, origin);
    return this.cellFor(slot, value);
  }

  /** What is known already, or simply given. It works nothing, and misses nothing. */
  peek(slot: Slot): Value | undefined {
    return this.valueAt(slot) ?? (slot.definer ? undefined : this.inputs.peek(this, slot));
  }

  /** Works on what `peek` gives. */
  onKnown<Answer>(work: () => Answer): Answer {
    const peeked: number[] = (this.peeked = []);
    try {
      return work();
    } finally {
      this.peeked = undefined;
      for (const index of peeked) this.cells[index] = NaN;
    }
  }

  rank(text: string): number | undefined {
    const rank = this.plan.clause.ranking.findIndex((level) => level.includes(text));
    return rank < 0 ? undefined : rank;
  }

  miss(input: Missing): Cell {
    if (!this.missing.some(({ slot }) => slot === input.slot)) this.missing = [...this.missing, input];
    return NaN;
  }

  /** Stops counting as missing some of the inputs that were missed after the first `before`, and gives them. */
  spare(before: number, mayLack: (input: Missing) => boolean): readonly Missing[] {
    const spared = this.missing.slice(before).filter(mayLack);
    if (spared.length === 0) return NONE;
    this.missing = this.missing.filter((input) => !spared.includes(input));
    this.unknown = undefined;
    return spared;
  }

  private cellFor({ index }: Slot, value: Value | undefined): Cell {
    if (typeof value === 'object') (this.lists ??= [])[index] = value;
    return cellOf(value);
  }

  /** A step that is traced, or that no formula gives. */
  private work(slot: Slot): void {
    const { formula, table, index } = slot;
    const found = table && ((this.found ??= [])[slot.source] ??= table.find(this));
    if (table) this.cells[index] = found?.cells[slot.column] ?? NaN;
    else this.cells[index] = formula ? formula.work(this) : this.procedure(slot);
    this.trace?.step(slot, this.valueAt(slot), found);
  }

  /** One call of the function serves all that a procedure gives. */
  private procedure(slot: Slot): Cell {
    let isKnown = true;
    for (const used of slot.uses) if (Number.isNaN(readCell(this, used))) isKnown = false;
    if (!isKnown) return NaN;
    const results = callFunction(this);
    if (!isValue(results[slot.name])) throw new OutOfRange(`the procedure gives no value for ${slot.name}`);
    for (const other of this.trace ? NONE : this.plan.steps)
      if (other.definer === slot.definer && isValue(results[other.name]))
        this.cells[other.index] = this.cellFor(other, results[other.name]);
    return this.cellFor(slot, results[slot.name]);
  }
}

/** The terms of a sum come as a list. */
function isValue(value: Value | undefined): boolean {
  return typeof value === 'object'
    ? value.every(Number.isFinite)
    : typeof value === 'string' || Number.isFinite(value);
}
