import type { Given } from '../design/design.js';
import { LIST, valueIn, type Cell } from '../formula/cells.js';
import type { Value } from '../formula/syntax.js';
import { PROFILE } from '../library/profile-inputs.js';
import { firstOf, type Axes } from './axes.js';
import { drawnValue, takeFromDrawing } from './from-drawing.js';
import { takeFromProfile } from './from-profile.js';
import { supplyOf, takeFromSupplier, type Supply } from './from-suppliers.js';
import type { Plan, Slot } from './plan.js';
import type { Override, OwnInputs, Task } from './task.js';
import { LACKING, type Worksheet } from './worksheet.js';

const UNROUTED = -1;
const NONE: readonly never[] = [];

/** Where one input of a task comes from. */
class Feed {
  readonly index: number;
  /** The axes on which `given` and `supply` turn, or `UNROUTED` where they must be looked up again. */
  routeAxes: Axes = UNROUTED;
  given: Given | undefined = undefined;
  supply: Supply | undefined = undefined;
  /** The supplier that has given it before by this route. */
  supplier: Task | undefined = undefined;
  /** Where the result stands on that supplier's sheet. */
  readonly result: number;
  /** The axes on which its value turns. */
  axes: Axes = 0;
  /** Nothing outside the clause gives it, for as long as those axes stay. */
  isAbsent = false;

  constructor(readonly slot: Slot) {
    this.index = slot.index;
    this.result = slot.supplier?.result ?? 0;
  }
}

/** What a task keeps from one case to the next. */
class Memory {
  readonly kept: Cell[];
  readonly feeds: (Feed | undefined)[];
  readonly varying: Feed[] = [];
  /** Every axis that it has read, and the choices of the case that was last worked. */
  axes: Axes = 0;
  readonly choices: number[] = [];

  constructor({ blank }: Plan) {
    this.kept = blank.slice();
    this.feeds = new Array<undefined>(blank.length);
  }

  /** Most of what changes from case to case is a plain result of the same supplier as before, which gives several. */
  takeAll(supplier: Task): void {
    const source = supplier.sheet();
    if (!source.isWorked) return;
    for (const feed of this.varying) {
      if (feed.supplier !== supplier) continue;
      const cell = source.cells[feed.result] as Cell;
      if (!((cell >= feed.slot.low && cell <= feed.slot.high) || cell > LIST)) continue;
      feed.axes = feed.routeAxes | source.axes || feed.axes;
      this.kept[feed.index] = cell;
    }
  }
}

/** Finds the inputs of one task. Most do not change from one case to the next, and are kept until they do. */
export class TaskInputs implements OwnInputs {
  overrides: readonly Override[] = NONE;
  private memory: Memory | undefined = undefined;
  /** By slot: what is given alike in every case, or null. */
  private fixed: (Value | null | undefined)[] | undefined = undefined;

  constructor(readonly task: Task) {}

  begin(sheet: Worksheet): void {
    const memory = (this.memory ??= new Memory(this.task.plan));
    sheet.kept = memory.kept;
    const changed = this.task.owner.cases.changed(memory.axes, memory.choices);
    if (changed === 0) return;
    for (const feed of memory.varying) {
      if (!(feed.axes & changed)) continue;
      memory.kept[feed.index] = NaN;
      feed.isAbsent = false;
      if (!(feed.routeAxes & changed)) continue;
      feed.routeAxes = UNROUTED;
      feed.supplier = undefined;
    }
  }

  end(sheet: Worksheet): Axes {
    const { memory } = this;
    if (!memory) return 0;
    sheet.kept = sheet.plan.blank;
    const { chosen, read } = this.task.owner.cases;
    let axes = 0;
    for (const feed of memory.varying) if (!Number.isNaN(sheet.cells[feed.index])) axes |= feed.axes;
    for (let rest = (memory.axes |= read); rest !== 0; rest &= rest - 1) {
      const position = firstOf(rest);
      memory.choices[position] = chosen[position] ?? 0;
    }
    return axes;
  }

  forget(): void {
    this.memory = this.fixed = undefined;
  }

  fetch(sheet: Worksheet, slot: Slot): void {
    const { index } = slot;
    const { memory } = this;
    if (!memory || sheet.trace) return void (sheet.cells[index] = this.findAfresh(sheet, slot));
    const feed = (memory.feeds[index] ??= new Feed(slot));
    if (feed.supplier) memory.takeAll(feed.supplier);
    const cell = memory.kept[index] as Cell;
    sheet.cells[index] = Number.isNaN(cell) ? this.find(sheet, slot, feed, memory) : cell;
  }

  peek(sheet: Worksheet, slot: Slot): Value | undefined {
    const { owner, plan } = this.task;
    const { axis, symbol, index } = slot;
    const fixed = (this.fixed ??= new Array<undefined>(plan.blank.length));
    if (fixed[index] === undefined)
      fixed[index] = owner.variesByFace([symbol.of]) ? null : (this.given(slot)?.value ?? null);
    // Only a warning is sure to be in the sheet's own case.
    if (fixed[index] !== null || !sheet.peeked) return fixed[index] ?? undefined;
    const given = this.given(slot)?.value;
    if (given !== undefined) return given;
    if (axis) return sheet.axes & axis.bit ? axis.choices[owner.cases.choose(axis, owner)] : undefined;
    return symbol.drawn ? drawnValue(owner, sheet, slot) : undefined;
  }

  given(slot: Slot): Given | undefined {
    const feed = this.memory?.feeds[slot.index];
    return feed?.routeAxes === 0 ? feed.given : this.task.owner.given(slot.symbol);
  }

  /** A traced case may be another than the last, so only a route that holds in every case will do. */
  private findAfresh(sheet: Worksheet, slot: Slot): Cell {
    const known = this.memory?.feeds[slot.index];
    const feed = known?.routeAxes === 0 ? known : new Feed(slot);
    return this.orFromClause(this.fromOutside(sheet, slot, feed), sheet, slot);
  }

  /** As given; else from the case, the drawing, a supplier, the profile or the default. Otherwise it is missing. */
  private find(sheet: Worksheet, slot: Slot, feed: Feed, memory: Memory): Cell {
    const { index, symbol } = slot;
    const { cases } = this.task.owner;
    if (feed.isAbsent) {
      cases.read |= feed.axes;
      return this.fromClause(sheet, slot);
    }
    const { read } = cases;
    cases.read = 0;
    let cell: Cell;
    try {
      cell = this.fromOutside(sheet, slot, feed);
    } finally {
      if (cases.read !== 0 && feed.axes === 0) memory.varying.push(feed);
      feed.axes = cases.read || feed.axes;
      cases.read |= read;
    }
    if (cell === LACKING || cell === LIST || symbol.with) return this.orFromClause(cell, sheet, slot);
    const { supply } = feed;
    feed.supplier = supply?.isRelied && symbol.drawn === undefined ? supply.single : undefined;
    if (!Number.isNaN(cell)) return (memory.kept[index] = cell);
    cell = this.fromClause(sheet, slot);
    if (slot.isLiteral && !symbol.section) memory.kept[index] = cell;
    else {
      feed.isAbsent = true;
      feed.supplier = undefined;
    }
    return cell;
  }

  private fromOutside(sheet: Worksheet, slot: Slot, feed: Feed): Cell {
    const { task } = this;
    const { owner } = task;
    const { cases } = owner;
    const { axis, symbol } = slot;
    if (feed.routeAxes === UNROUTED) this.route(slot, feed);
    else cases.read |= feed.routeAxes;

    if (feed.given) return sheet.take(slot, feed.given.value, feed.given.origin);
    if (axis)
      return sheet.take(slot, axis.choices[cases.choose(axis, owner, symbol.choices)], { kind: 'case' });
    const drawn = symbol.drawn === undefined ? NaN : takeFromDrawing(owner, sheet, slot);
    if (!Number.isNaN(drawn) || !slot.supplier) return drawn;
    if (feed.supply) return takeFromSupplier(task, sheet, slot, feed.supply);
    const supply = supplyOf(task, symbol, slot.supplier);
    if (!sheet.trace) {
      feed.supply = supply;
      feed.routeAxes = cases.read;
    }
    return takeFromSupplier(task, sheet, slot, supply);
  }

  private route(slot: Slot, feed: Feed): void {
    const { owner } = this.task;
    feed.given = owner.given(slot.symbol);
    feed.supply = undefined;
    feed.routeAxes = owner.cases.read;
    if (feed.given && slot.isReplaceable && !this.overrides.some((override) => override.slot === slot))
      this.overrides = [...this.overrides, { slot, warnings: undefined }].sort(
        (a, b) => a.slot.index - b.slot.index,
      );
  }

  private orFromClause(cell: Cell, sheet: Worksheet, slot: Slot): Cell {
    return cell === LACKING ? NaN : Number.isNaN(cell) ? this.fromClause(sheet, slot) : cell;
  }

  private fromClause(sheet: Worksheet, slot: Slot): Cell {
    const { owner } = this.task;
    const { symbol, formula } = slot;
    if (symbol.section && (!formula || owner.given(PROFILE))) return takeFromProfile(this.task, sheet, slot);
    const isDrawn = symbol.drawn !== undefined && owner.standpoint !== undefined;
    const orphan = isDrawn ? undefined : owner.lacksOwner(symbol);
    if (orphan) return sheet.miss({ slot, ...orphan });
    if (!formula) {
      const remark = isDrawn
        ? 'the drawing does not give it'
        : symbol.link && `${symbol.link.clause} gives none here`;
      const key = owner.keyOf(symbol);
      return sheet.miss(key === symbol.name ? { slot, remark } : { slot, key, remark: `give it as ${key}` });
    }
    return sheet.take(slot, valueIn(formula.work(sheet)), { kind: 'default' });
  }
}
