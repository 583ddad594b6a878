import { LIST, OutOfRange, valueIn, type Cell } from '../formula/cells.js';
import { RELATIONS } from '../hull/drawn.js';
import type { Header } from '../library/header.js';
import { brokenBound, isSupplied, type Link, type SymbolSpec } from '../library/symbol.js';
import { rememberingFor } from '../runtime/memo.js';
import { axisOf, caseSymbols, PLACE_AXES, type Axes, type Axis } from './axes.js';
import { OPEN, type Setting } from './cases.js';
import type { Slot } from './plan.js';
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
export interface Supply {
  link: Link;
  /** Where the result stands on the supplier's sheet. */
  result: number;
  single: Task | undefined;
  /** Whether that one is among those that the task relied on. */
  isRelied: boolean;
  /** The members that it is worked for, each with the axes that are set apart for it. */
  several: readonly { holder: Owner; apart: readonly Setting[] }[];
  /** The axes that each of those is run over. */
  open: Axes;
}

interface Offer {
  supplier: Task;
  source: Worksheet;
  apart: readonly Setting[];
}

/** A related member has its own panels and faces. The load case and the side are shared. */
export function supplyOf({ owner }: Task, symbol: SymbolSpec, link: Link): Supply {
  const { across, gather, over } = symbol;
  const { library, standpoint, kinds } = owner;
  const result = namesOf(library.header(link.clause)).indexOf(link.name);
  const supply: Supply = { link, result, single: undefined, isRelied: false, several: [], open: 0 };
  if (!isSupplied(symbol, kinds, standpoint !== undefined)) return supply;
  const related = across && standpoint ? RELATIONS[across]?.(standpoint) : undefined;
  const open = [...(related ? [PANEL, FACE] : []), ...(over ? axesNamed(over, owner, link) : [])];
  const apartAt = (panel = OPEN): Setting[] =>
    open.map((axis) => ({ axis, index: axis === PANEL ? panel : OPEN }));

  for (const { bit } of open) supply.open |= bit;
  if (related)
    supply.several = related.map(({ member, panel }) => ({
      holder: owner.member(member),
      apart: apartAt(panel),
    }));
  else if (over) supply.several = [{ holder: owner, apart: apartAt() }];
  else if (gather) supply.several = owner.membersOf(gather).map((holder) => ({ holder, apart: [] }));
  else supply.single = owner.taskFor(link.clause);
  return supply;
}

const namesOf = rememberingFor(({ symbols }: Header) => [...symbols.keys()]);

function axesNamed(name: string, { library }: Owner, { clause }: Link): Axis[] {
  const header = library.header(clause);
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
    sheet.miss({ slot, sources: [source] });
    return LACKING;
  }
  if (!supply.isRelied) noteUse(task, supplier, source);
  supply.isRelied = true;
  sheet.trace?.suppliers.push({ member: supplier.owner.id, clause: supply.link.clause, apart: [] });
  const cell = supplied(source, slot, supply);
  if (!sheet.trace && cell !== LIST) return cell;
  const value = valueIn(cell, source.listAt(supply.result));
  return sheet.take(slot, value, { kind: 'clause', clause: supply.link.clause });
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
  { several, open, link }: Supply,
): Offer[] {
  const { cases } = task.owner;
  const offers: Offer[] = [];
  for (const { holder, apart } of several) {
    const offer = (turns: readonly Setting[]): void => {
      const supplier = holder.taskFor(link.clause);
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
  const lacking = offers.filter(({ source }) => source.outcome === 'incomplete');
  if (lacking.length > 0) {
    sheet.miss({ slot, sources: lacking.map(({ source }) => source) });
    return LACKING;
  }
  const values = offers.map(({ source }) => valueIn(supplied(source, slot, supply)));
  if (values.includes(undefined)) return NaN;

  // Text is taken by its place among the symbol's choices.
  const numbers = values.map((value) => (choices ? choices.indexOf(String(value)) : Number(value)));
  const combined = take && COMBINED[take](numbers);
  const value = combined === undefined ? numbers : (choices?.[combined] ?? combined);
  const { clause } = supply.link;
  if (gather || !sheet.trace) return sheet.take(slot, value, { kind: 'clause', clause });

  const at = take === 'greatest' || take === 'least' ? numbers.indexOf(combined ?? NaN) : undefined;
  const deciding = at === undefined ? offers : offers.slice(at, at + 1);
  for (const { supplier, apart } of deciding)
    sheet.trace.suppliers.push({ member: supplier.owner.id, clause, apart });
  const members = [...new Set(deciding.map(({ supplier }) => supplier.owner.id))];
  return sheet.take(slot, value, { kind: 'clause', clause, take, members });
}

function supplied(source: Worksheet, slot: Slot, { link, result }: Supply): Cell {
  if (source.outcome === 'out-of-range')
    throw new OutOfRange(`${slot.name} comes from ${link.clause}, which is out of range: ${source.reason}`);
  const cell = source.cells[result] ?? NaN;
  const bound = cell < LIST && !(cell > slot.low && cell < slot.high) && brokenBound(slot.symbol, cell);
  if (bound) throw new OutOfRange(`${slot.name}, from ${link.clause}, must be ${bound}`);
  return cell;
}
