import { cleanText } from '../input/fields.js';
import type { Problems } from '../input/problems.js';
import { conversionFactor } from '../input/units.js';
import type { Catalogue } from '../library/catalogue.js';
import type { Place } from '../record/result.js';
import type { Grid } from './csv.js';
import type { Givens, Member } from './design.js';
import { kindParser, MEMBER_KEYS, noSuchInput, parseId } from './member.js';
import { readValue } from './value.js';

interface Column {
  heading: string;
  name: string;
  unit?: string;
  place: Place;
}

/** A row a member. `tableKind` holds for each row that names no kind of its own. */
export function readMemberTable(
  grid: Grid,
  tableKind: string | undefined,
  catalogue: Catalogue,
  problems: Problems,
): Member[] {
  const { file, headerIndex, decimalCommas } = grid;
  const columns = readColumns(grid, problems);
  const parseKind = kindParser(catalogue);

  function readRow(cells: string[], row: number): Member | undefined {
    const origin: Place = { kind: 'cell', file, row };
    const placeOf = ({ heading }: Column): Place => ({ ...origin, column: heading });
    if (!fits(cells, columns, origin, problems)) return undefined;
    const filled = columns.flatMap((column, index) =>
      cells[index] && column.name ? { column, text: cells[index] } : [],
    );
    const detail = (key: string, parse = cleanText): string | undefined => {
      const cell = filled.find(({ column }) => column.name === key);
      return cell && (problems.attempt(placeOf(cell.column), () => parse(cell.text)) ?? '');
    };
    const id = detail('id', parseId) ?? problems.add(origin, 'the row has no id.');
    const kind =
      detail('kind', parseKind) ??
      tableKind ??
      problems.add(origin, 'neither the row nor its table names a kind.');
    if (!kind) return undefined;

    const inputs: Givens = new Map();
    for (const { column, text } of filled.filter(({ column }) => !MEMBER_KEYS.includes(column.name))) {
      const symbols = catalogue.memberInputs(kind).get(column.name);
      if (!usable(column, kind) || !symbols) continue;
      const place = placeOf(column);
      const given = problems.attempt(place, () =>
        readValue(text, symbols, place, { unit: column.unit, decimalCommas }),
      );
      if (given) inputs.set(column.name, given);
    }
    const details = {
      part_of: detail('part_of'),
      location: detail('location'),
      drawing: detail('drawing'),
      notes: detail('notes'),
    };
    return id ? { record: { id, kind, ...details, origin }, inputs } : undefined;
  }

  function usable({ name, unit, place }: Column, kind: string): boolean {
    const [symbol] = catalogue.memberInputs(kind).get(name) ?? [];
    if (!symbol) return !!problems.add(place, `a ${kind} ${noSuchInput(name, kind, catalogue)}`);
    return (
      unit === undefined || problems.attempt(place, () => conversionFactor(unit, symbol.unit)) !== undefined
    );
  }

  if (tableKind && !columns.some(({ name }) => name === 'kind')) {
    for (const column of columns)
      if (column.name && !MEMBER_KEYS.includes(column.name)) usable(column, tableKind);
  }
  const rows = grid.rows
    .map((cells, index) => ({ cells, row: index + 1 }))
    .filter(({ cells, row }) => row > headerIndex + 1 && cells.some(Boolean));
  if (rows.length === 0) problems.add({ kind: 'file', file }, 'has a header and no members.');
  return rows.flatMap(({ cells, row }) => readRow(cells, row) ?? []);
}

function readColumns({ file, rows, headerIndex }: Grid, problems: Problems): Column[] {
  const seen = new Set<string>();
  return (rows[headerIndex] ?? []).map(cleanText).map((heading) => {
    const [, written = heading, unit] = /^(.+?) ?[[(](.*)[\])]$/.exec(heading) ?? [];
    const name = MEMBER_KEYS.find((key) => key === written.toLowerCase()) ?? written;
    const place: Place = { kind: 'cell', file, row: headerIndex + 1, column: heading };
    if (name && seen.has(name)) problems.add(place, `there is already a column for "${name}".`);
    seen.add(name);
    return { heading, name, unit: unit?.trim() || undefined, place };
  });
}

/** A stray or lost delimiter would move numbers under the wrong names. */
function fits(cells: string[], columns: Column[], place: Place, problems: Problems): boolean {
  const stray = cells.find((cell, index) => cell && !columns[index]?.name);
  const lost = columns.slice(cells.length).find(({ name }) => name && !MEMBER_KEYS.includes(name));
  if (stray)
    problems.add(place, `"${stray}" stands under no column name. Is there an unquoted comma in this row?`);
  else if (lost)
    problems.add(
      place,
      `the row ends before the column "${lost.heading}". Keep the delimiters of empty cells.`,
    );
  return !stray && !lost;
}
