import { cleanText } from '../input/fields.js';
import { Refusal } from '../input/problems.js';
import { startsWithNumber, type DecimalMark } from '../input/quantity.js';
import type { Place } from '../record/result.js';
import { counted } from '../record/wording.js';
import { columnName } from '../workbook/references.js';
import type { Cell, Row } from '../workbook/sheet.js';
import { detailColumns, inputColumns, isNamesake, reportUnused, type InputColumn } from './columns.js';
import { decimalMarks } from './decimal-marks.js';
import type { Given, Givens, Member } from './design.js';
import {
  filledCells,
  isPlaceholder,
  placeOfCell,
  placeOfRow,
  placeOfSheet,
  textOf,
  unitOf,
  wordsOf,
  type Context,
  type Grid,
} from './grid.js';
import { kindParser, noSuchInput, parseId } from './member.js';
import { alignedRows, layoutOf, type Column, type TableLayout } from './table-layout.js';
import { readValue } from './value.js';

const PRINTED_ONLY = ['location', 'drawing', 'notes'];
const TOTAL = /^(?:(?:grand )?totals?|sum|summe|합계|合計):?$/i;

/** A row a member. `tableKind` holds for each row that names no kind of its own. */
export function readMemberTable(grid: Grid, tableKind: string | undefined, context: Context): Member[] {
  const { catalogue, problems } = context;
  const layout = layoutOf(grid);
  if (!layout) return problems.add(placeOfSheet(grid), 'has no header row with an "id" column.') ?? [];
  const details = detailColumns(layout.columns, context);
  const parseKind = kindParser(catalogue);
  const placeOf = ({ row, column }: Cell, { heading }: Column): Place =>
    placeOfCell(grid, row, column, heading);

  /** Blank where it is refused. */
  function detail({ cells }: Row, key: string, parse = cleanText): string | undefined {
    const column = details.get(key);
    const cell = column && cells[column.index];
    if (!cell || (key !== 'id' && isPlaceholder(cell.text))) return undefined;
    // What is only printed can do no harm, and has lost any part of it that is struck out.
    const read = PRINTED_ONLY.includes(key) ? { ...cell, unclear: undefined } : cell;
    return problems.attempt(placeOf(cell, column), () => parse(wordsOf(read))) ?? '';
  }

  const kindOf = new Map(layout.body.map((row) => [row, detail(row, 'kind', parseKind) ?? tableKind]));
  const named = new Set([...kindOf.values(), ...(details.has('kind') ? [] : [tableKind])]);
  const kinds = [...named].flatMap((kind) => kind || []);
  const others = layout.columns.filter(
    (column) => ![...details.values()].includes(column) && !isNamesake(column, layout.body, kinds, context),
  );
  const byKind = new Map(kinds.map((kind) => [kind, inputColumns(others, kind, context)]));
  const indexed = (columns: InputColumn[]): Map<number, InputColumn> =>
    new Map(columns.map((column) => [column.index, column]));
  const byIndex = new Map([...byKind].map(([kind, columns]) => [kind, indexed(columns)]));
  const used = indexed([...byKind.values()].flat());
  const inputs = [...used.values()].sort((a, b) => a.index - b.index);
  if (byKind.size > 0)
    for (const column of others) if (!used.has(column.index)) reportUnused(column, byKind, context);
  const rows = alignedRows(grid, layout, inputs, problems);
  const marks = decimalMarks(rows, inputs, grid.delimiter);
  reportUnseen(grid, { ...layout, columns: inputs, body: rows }, context);

  function readInputs({ cells }: Row, kind: string): Givens {
    const givens: Givens = new Map();
    const taken = byIndex.get(kind);
    for (const any of inputs) {
      const cell = cells[any.index];
      const column = taken?.get(any.index);
      if (!cell || (isPlaceholder(cell.text) && !column?.symbols[0]?.choices?.includes(cell.text))) continue;
      const place = placeOf(cell, any);
      const given = column
        ? problems.attempt(place, () => readCell(cell, column, place, marks.get(any.index)))
        : problems.add(place, `a ${kind} ${noSuchInput(any.name, kind, catalogue)}`);
      if (given && column) givens.set(column.name, given);
    }
    return givens;
  }

  return rows.flatMap((row): Member | [] => {
    const origin = placeOfRow(grid, row.number);
    const id = detail(row, 'id', parseId);
    const kind = kindOf.get(row);
    if (id === undefined && isRemark(row, inputs)) return [];
    if (row === rows.at(-1) && TOTAL.test(id ?? ''))
      return (
        context.doubts.add(origin, `the row "${id}" is taken as a row of totals, not as a member.`) ?? []
      );
    if (id === undefined) problems.add(origin, 'the row has no id.');
    if (kind === undefined) problems.add(origin, 'neither the row nor its table names a kind.');
    if (!kind) return [];
    const givens = readInputs(row, kind);
    const record = {
      id: id ?? '',
      kind,
      part_of: detail(row, 'part_of'),
      location: detail(row, 'location'),
      drawing: detail(row, 'drawing'),
      notes: detail(row, 'notes'),
      origin,
    };
    return id ? { record, inputs: givens } : [];
  });
}

function readCell(
  cell: Cell,
  { symbols, unit }: InputColumn,
  place: Place,
  decimalMark?: DecimalMark,
): Given {
  if (cell.type === 'date')
    throw new Refusal(
      `the cell holds the date ${cell.text}. The spreadsheet may have taken a number for one.`,
    );
  // A stored number has no way of being written, so its point is always a decimal point.
  return readValue(textOf(cell), symbols, place, {
    unit: unitOf(cell, unit),
    decimalMark: cell.type === 'number' ? '.' : decimalMark,
  });
}

/** A row with no id is passed over only if it holds a single note, or nothing that a clause would read. */
function isRemark(row: Row, inputs: readonly Column[]): boolean {
  const [first, second] = filledCells(row);
  return inputs.every(({ index }) => !row.cells[index]) || (!second && !startsWithNumber(first?.text ?? ''));
}

/** What the user sees and we do not read, and the other way about. */
function reportUnseen(grid: Grid, { header, columns, body }: TableLayout, { doubts }: Context): void {
  const unheaded = new Set<number>();
  for (const { cells } of body) {
    for (const cell of cells) {
      if (!cell || header.cells[cell.column - 1] || unheaded.has(cell.column)) continue;
      unheaded.add(cell.column);
      const name = columnName(cell.column);
      doubts.add(placeOfRow(grid, cell.row), `column ${name} has no heading, so it was not read.`);
    }
  }
  for (const { index, place } of columns)
    if (grid.hiddenColumns?.has(index + 1) && body.some(({ cells }) => cells[index]))
      doubts.add(place, 'the column is hidden. Its values are read like any other.');
  const hidden = body.filter((row) => row.hidden);
  if (hidden[0])
    doubts.add(
      placeOfRow(grid, hidden[0].number),
      `the sheet has ${counted(hidden.length, 'hidden row')}, from this one on. Hidden rows are assessed like any other.`,
    );
}
