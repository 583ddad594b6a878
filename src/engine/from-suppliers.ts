import { LIST, OutOfRange, valueIn, type Cell } from '../formula/cells.js';
import { RELATIONS, type Related } from '../hull/drawn.js';
import type { Header } from '../library/header.js';
import { brokenBound, isSupplied, type SymbolSpec } from '../library/symbol.js';
import { axisOf, caseSymbols, PLACE_AXES, type Axes, type Axis } from './axes.js';
import { OPEN, type Setting } from './cases.js';
import type { Slot, Supplier } from './plan.js';
import type { Owner, Task } from './task.js';
import { LACKING, type Worksheet } from './worksheet.js';

const { panel: PANEL, face: FACE } = PLACE_AXES;

const COMBINED = {
  greatest: (values: number[]): number => Math.max(...values),
  least: (values: number[]): number => Math.min(...values),
  sum: (values: number[]): number => values.reduce((sum, value) => sum + value, 0),
  mean: (values: number[]): number => COMBINED.sum(values) / values.length,
};

/** The supplier of one input: a task of the member or its parent, or several whose values are combined. */
export interface Supply extends Supplier {
  single: Task | undefined;
  /** Whether that one is among those that the task relied on. */
  isRelied: boolean;
  /** The members that it is worked for, each with the axes that are set apart for it. */
  several: readonly Holder[];
  /** The axes that each of those is run over. */
  open: Axes;
}

interface Holder {
  holder: Owner;
  apart: readonly Setting[];
}

interface Offer {
  supplier: Task;
  source: Worksheet;
  apart: readonly Setting[];
}

const NONE: readonly never[] = [];

export function supplyOf({ owner }: Task, symbol: SymbolSpec, { header, result }: Supplier): Supply {
  const { across, gather, over } = symbol;
  const { standpoint, kinds } = owner;
  const supply: Supply = { header, result, single: undefined, isRelied: false, several: NONE, open: 0 };
  if (!isSupplied(symbol, kinds, standpoint !== undefined)) return supply;
  const related = across && standpoint ? RELATIONS[across]?.(standpoint) : undefined;
  if (related || over) runOver(supply, owner, over, related);
  else if (gather) supply.several = owner.membersOf(gather).map((holder) => ({ holder, apart: NONE }));
  else supply.single = owner.taskOf(header);
  return supply;
}

/** A related member has its own panels and faces. The load case and the side are shared. */
function runOver(supply: Supply, owner: Owner, over?: string, related?: readonly Related[]): void {
  const open = related ? [PANEL, FACE] : [];
  if (over) open.push(...axesNamed(over, owner, supply.header));
  for (const { bit } of open) supply.open |= bit;
  supply.several = (related ?? [undefined]).map((other) => ({
    holder: other ? owner.member(other.member) : owner,
    apart: open.map((axis) => ({ axis, index: axis === PANEL ? (other?.panel ?? OPEN) : OPEN })),
  }));
}

function axesNamed(name: string, { library }: Owner, header: Header): Axis[] {
  const symbols = caseSymbols(library)(header).filter((symbol) => symbol.name === name);
  return [
    ...Object.values(PLACE_AXES).filter((axis) => axis.name === name),
    ...symbols.slice(0, 1).map((symbol) => axisOf(symbol, header, library)),
  ];
}

/** Not known where no supplier applies, and `LACKING` where one lacks inputs of its own. */
export function takeFromSupplier(task: Task, sheet: Worksheet, slot: Slot, supply: Supply): Cell {
  const { single: supplier } = supply;
  if (!supplier) return combine(sheet, slot, supply, offersOf(task, sheet, slot, supply));
  const source = supplier.sheet();
  if (source.outcome === 'not-applicable') return NaN;
  if (source.outcome === 'incomplete') {
    noteUse(task, supplier, source);
    sheet.miss({ slot, sources: [source.lack] });
    return LACKING;
  }
  if (!supply.isRelied) noteUse(task, supplier, source);
  supply.isRelied = true;
  sheet.trace?.suppliers.push({ member: supplier.owner.id, clause: supply.header.id, apart: [] });
  const cell = supplied(source, slot, supply);
  if (!sheet.trace && cell !== LIST) return cell;
  const value = valueIn(cell, source.listAt(supply.result));
  return sheet.take(slot, value, { kind: 'clause', clause: supply.header.id });
}

function noteUse({ relied, passedOver }: Task, supplier: Task, { outcome }: Worksheet): void {
  const tasks = outcome === 'incomplete' ? passedOver : relied;
  if (!tasks.includes(supplier)) tasks.push(supplier);
}

/** The sheets that apply. */
function offersOf(
  task: Task,
  { trace }: Worksheet,
  { symbol }: Slot,
  { several, open, header }: Supply,
): Offer[] {
  const { cases } = task.owner;
  const offers: Offer[] = [];
  for (const { holder, apart } of several) {
    const offer = (turns: readonly Setting[]): void => {
      const supplier = holder.taskOf(header);
      const source = symbol.gather ? supplier.governing() : supplier.sheet();
      if (!source || source.outcome === 'not-applicable') return;
      if (!symbol.gather) noteUse(task, supplier, source);
      offers.push({
        supplier,
        source,
        apart: trace ? [...apart, ...turns.map(({ axis, index }) => ({ axis, index }))] : apart,
      });
    };
    cases.within(apart, () => cases.sweep(offer, open));
  }
  return offers;
}

function combine(sheet: Worksheet, slot: Slot, supply: Supply, offers: readonly Offer[]): Cell {
  if (offers.length === 0) return NaN;
  const { take, gather, choices } = slot.symbol;
  if (offers.some(isLacking)) {
    sheet.miss({ slot, sources: offers.filter(isLacking).map(({ source }) => source.lack) });
    return LACKING;
  }
  const numbers: number[] = [];
  for (const { source } of offers) {
    const value = valueIn(supplied(source, slot, supply));
    // Text is taken by its place among the symbol's choices.
    if (value !== undefined) numbers.push(choices ? choices.indexOf(String(value)) : Number(value));
  }
  if (numbers.length < offers.length) return NaN;
  const combined = take && COMBINED[take](numbers);
  const value = combined === undefined ? numbers : (choices?.[combined] ?? combined);
  const clause = supply.header.id;
  if (gather || !sheet.trace) return sheet.take(slot, value, { kind: 'clause', clause });

  const at = take === 'greatest' || take === 'least' ? numbers.indexOf(combined ?? NaN) : undefined;
  const deciding = at === undefined ? offers : offers.slice(at, at + 1);
  for (const { supplier, apart } of deciding)
    sheet.trace.suppliers.push({ member: supplier.owner.id, clause, apart });
  const members = [...new Set(deciding.map(({ supplier }) => supplier.owner.id))];
  return sheet.take(slot, value, { kind: 'clause', clause, take, members });
}

function isLacking({ source }: Offer): boolean {
  return source.outcome === 'incomplete';
}

function supplied(source: Worksheet, slot: Slot, { header, result }: Supply): Cell {
  if (source.outcome === 'out-of-range')
    throw new OutOfRange(`${slot.name} comes from ${header.id}, which is out of range: ${source.reason}`);
  const cell = source.cells[result] ?? NaN;
  const bound = cell < LIST && !(cell >= slot.low && cell <= slot.high) && brokenBound(slot.symbol, cell);
  if (bound) throw new OutOfRange(`${slot.name}, from ${header.id}, must be ${bound}`);
  return cell;
}
