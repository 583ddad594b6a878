import { holds } from '../formula/compare.js';
import { decide, evaluate, OutOfRange, settle, type Scope } from '../formula/evaluate.js';
import { symbolsIn, type Condition, type Expression, type Node, type Scalar } from '../formula/syntax.js';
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
  values: Record<string, Scalar>;
  lookup: Lookup;
}

export function nodesOfTable({ over, columns, rows }: Table): Node[] {
  return [
    ...(over ? [{ type: 'symbol' as const, name: over }] : []),
    ...columns.map(({ condition }) => condition),
    ...rows.flatMap(({ conditions, key, cells }) => [...conditions, ...(key ? [key] : []), ...cells.flat()]),
  ];
}

/** Undefined where a symbol that the table needs is not known. */
export function lookUp(table: Table, scope: Scope): Found | undefined {
  const columns = matching(table.columns, ({ condition }) => decide(condition, scope));
  const rows = matching(table.rows, ({ conditions }) => settle(conditions, false, scope));
  const key = table.over === undefined ? 0 : scope.read(table.over);
  if (!columns || !rows || typeof key !== 'number') return undefined;

  const column = table.columns.length === 0 ? 0 : only(columns, 'column', table, scope);
  const used = table.over ? neighbours(rows, key, table, scope) : [only(rows, 'row', table, scope)];
  const cells = used.map((row) => table.rows[row]?.cells[column]?.map((cell) => evaluate(cell, scope)));
  const first = cells[0];
  const second = cells[1];
  if (!first || first.includes(undefined) || second?.includes(undefined)) return undefined;

  const lookup: Lookup = { table: table.id, rows: used, column: table.columns[column]?.position };
  const values: Found['values'] = {};
  table.gives.forEach((name, index) => (values[name] = first[index] ?? NaN));
  if (!second || !table.over) return { values, lookup };

  const [from = NaN, to = NaN] = used.map((row) => keyOf(table, row, scope));
  const between: Record<string, [number, number]> = {};
  for (const [index, name] of table.gives.entries()) {
    const [start, end] = (between[name] = [Number(first[index]), Number(second[index])]);
    values[name] = start + ((key - from) / (to - from)) * (end - start);
  }
  return {
    values,
    lookup: { ...lookup, interpolation: { symbol: table.over, keys: [from, to], values: between } },
  };
}

function matching<Item>(candidates: Item[], fits: (item: Item) => boolean | undefined): number[] | undefined {
  const matches: number[] = [];
  let known = true;
  candidates.forEach((candidate, index) => {
    const answer = fits(candidate);
    if (answer) matches.push(index);
    known &&= answer !== undefined;
  });
  return known ? matches : undefined;
}

function only(matches: number[], what: 'row' | 'column', table: Table, scope: Scope): number {
  if (matches.length > 1)
    throw new Refusal(`more than one ${what} of the table "${table.id}" fits these values.`);
  return matches[0] ?? beyond(what, table, scope);
}

function beyond(what: 'row' | 'column', table: Table, scope: Scope): never {
  const conditions =
    what === 'row'
      ? table.rows.flatMap((row) => row.conditions)
      : table.columns.map((column) => column.condition);
  const names = new Set([
    ...conditions.flatMap(symbolsIn),
    ...(what === 'row' && table.over ? [table.over] : []),
  ]);
  const keys = [...names].flatMap((name) => {
    const value = scope.read(name);
    return value === undefined ? [] : `${name} = ${typeof value === 'number' ? exact(value) : String(value)}`;
  });
  throw new OutOfRange(`"${table.caption}" has no ${what} for ${keys.join(', ')}`);
}

function keyOf(table: Table, row: number, scope: Scope): number {
  const key = table.rows[row]?.key;
  return Number(key && evaluate(key, scope));
}

function neighbours(rows: number[], key: number, table: Table, scope: Scope): number[] {
  const sorted = rows.toSorted((a, b) => keyOf(table, a, scope) - keyOf(table, b, scope));
  const lower = sorted.findLast((row) => holds(keyOf(table, row, scope), '<=', key));
  const upper = sorted.find((row) => holds(keyOf(table, row, scope), '>=', key));
  if (lower === undefined || upper === undefined) return beyond('row', table, scope);
  return lower === upper ? [lower] : [lower, upper];
}
