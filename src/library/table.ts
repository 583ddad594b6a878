import { cellOf, OutOfRange, valueIn, type Cell } from '../formula/cells.js';
import { holds } from '../formula/compare.js';
import { Formula } from '../formula/compile.js';
import { readCell, type Slots } from '../formula/machine.js';
import { symbolsIn, type Condition, type Expression, type Node } from '../formula/syntax.js';
import { Refusal } from '../input/problems.js';
import { exact } from '../record/digits.js';
import type { Lookup } from '../record/result.js';

export interface Row {
  conditions: Condition[];
  /** The row's place on the scale, in a table that interpolates. */
  key?: Expression;
  /** For each value column, a value for each symbol that the table gives. */
  cells: Expression[][];
}

export interface Table {
  id: string;
  caption: string;
  gives: string[];
  /** The symbol to interpolate over. */
  over?: string;
  /** Columns that are chosen by a condition. Without any, each row has one set of values. */
  columns: { condition: Condition; position: number }[];
  rows: Row[];
}

export interface Found {
  /** In the order of the table's `gives`. */
  cells: Cell[];
  lookup: Lookup;
}

export function nodesOfTable({ over, columns, rows }: Table): Node[] {
  return [
    ...(over ? [{ type: 'symbol' as const, name: over }] : []),
    ...columns.map(({ condition }) => condition),
    ...rows.flatMap(({ conditions, key, cells }) => [...conditions, ...(key ? [key] : []), ...cells.flat()]),
  ];
}

/** A table made ready for look-ups. */
export class TableReader {
  private readonly columns: Formula[];
  private readonly rows: Formula[];
  private readonly keys: (Formula | undefined)[];
  /** By column, then row. Each is made when it is first found. */
  private readonly cells: Formula[][] = [];

  constructor(
    readonly table: Table,
    private readonly names: readonly string[],
  ) {
    const formulaOf = (node: Node): Formula => new Formula(node, names);
    this.columns = table.columns.map(({ condition }) => formulaOf(condition));
    this.rows = table.rows.map(({ conditions }) => formulaOf({ type: 'all', parts: conditions }));
    this.keys = table.rows.map(({ key }) => key && formulaOf(key));
  }

  /** Undefined where a symbol that the table needs is not known. */
  find(slots: Slots): Found | undefined {
    const { table } = this;
    const columns = this.columns.length > 0 ? fitting(this.columns, slots) : [0];
    const rows = fitting(this.rows, slots);
    const key = table.over === undefined ? 0 : readCell(slots, this.names.indexOf(table.over));
    if (!columns || !rows || typeof valueIn(key) !== 'number') return undefined;

    const column = this.only(columns, 'column', slots);
    const used = table.over ? this.neighbours(rows, key, slots) : [this.only(rows, 'row', slots)];
    const lookup: Lookup = { table: table.id, rows: used, column: table.columns[column]?.position };
    const first = this.cellsOf(used[0], column, slots);
    const second = used.length > 1 ? this.cellsOf(used[1], column, slots) : first;
    if (!first || !second) return undefined;
    if (second === first || !table.over) return { cells: first, lookup };

    const [from = NaN, to = NaN] = used.map((each) => this.keyOf(each, slots));
    const between: Record<string, [number, number]> = {};
    const cells = table.gives.map((name, index) => {
      const at = (cells: Cell[]): number => Number(valueIn(cells[index] ?? NaN));
      const [start, end] = (between[name] = [at(first), at(second)]);
      return cellOf(start + ((key - from) / (to - from)) * (end - start));
    });
    lookup.interpolation = { symbol: table.over, keys: [from, to], values: between };
    return { cells, lookup };
  }

  private cellsOf(row = 0, column: number, slots: Slots): Cell[] | undefined {
    const { rows } = this.table;
    const formulas = (this.cells[column * rows.length + row] ??= (rows[row]?.cells[column] ?? []).map(
      (cell) => new Formula(cell, this.names),
    ));
    const cells = formulas.map((cell) => cell.work(slots));
    return cells.includes(NaN) ? undefined : cells;
  }

  private keyOf(row: number, slots: Slots): number {
    return this.keys[row]?.work(slots) ?? NaN;
  }

  private only([fit, other]: readonly number[], what: 'row' | 'column', slots: Slots): number {
    if (fit === undefined) throw this.beyond(what, slots);
    if (other !== undefined)
      throw new Refusal(`more than one ${what} of the table "${this.table.id}" fits these values.`);
    return fit;
  }

  private neighbours(rows: readonly number[], key: number, slots: Slots): number[] {
    let lower: { row: number; at: number } | undefined;
    let upper: typeof lower;
    for (const row of rows) {
      const here = { row, at: this.keyOf(row, slots) };
      if (holds(here.at, '<=', key) && here.at >= (lower?.at ?? -Infinity)) lower = here;
      if (holds(here.at, '>=', key) && here.at < (upper?.at ?? Infinity)) upper = here;
    }
    if (!lower || !upper) throw this.beyond('row', slots);
    return lower === upper ? [lower.row] : [lower.row, upper.row];
  }

  private beyond(what: 'row' | 'column', slots: Slots): OutOfRange {
    const { rows, columns, over, caption } = this.table;
    const conditions =
      what === 'row' ? rows.flatMap((row) => row.conditions) : columns.map((column) => column.condition);
    const names = new Set([...conditions.flatMap(symbolsIn), ...(what === 'row' && over ? [over] : [])]);
    const keys = [...names].flatMap((name) => {
      const value = valueIn(readCell(slots, this.names.indexOf(name)));
      return value === undefined
        ? []
        : `${name} = ${typeof value === 'number' ? exact(value) : String(value)}`;
    });
    return new OutOfRange(`"${caption}" has no ${what} for ${keys.join(', ')}`);
  }
}

/** The places of the conditions that hold. Undefined where any is not known. */
function fitting(conditions: readonly Formula[], slots: Slots): number[] | undefined {
  const fits: number[] = [];
  let isKnown = true;
  for (let at = 0; at < conditions.length; at++) {
    const answer = conditions[at]?.work(slots);
    if (answer === 1) fits.push(at);
    else if (answer !== 0) isKnown = false;
  }
  return isKnown ? fits : undefined;
}
