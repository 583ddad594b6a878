import { widthOfTex } from '../../formula/width.js';
import type { SymbolRecord } from '../../record/clause.js';
import { Digits, utilisationText } from '../../record/digits.js';
import { isGiven, type Outcome, type Result } from '../../record/result.js';
import { groupBy, widthOfText } from '../text.js';
import { criterionLetter } from './clause-text.js';
import type { Outline, Section } from './outline.js';

interface Column {
  group: 'Inputs' | 'Worked values' | 'Utilisation';
  tex?: string;
  label?: string;
  unit?: string;
  strong: boolean;
  cells: string[];
}

interface TablePart {
  number: number;
  groups: { title: string; span: number }[];
  columns: Column[];
  last: boolean;
  rows: { member: string; anchor?: string; outcome: Outcome; cells: { text: string; strong: boolean }[] }[];
}

export interface MemberTable {
  /** Values that are the ship's, or follow from the ship's alone, stand once above the table. */
  shared: { tex: string; value: string; unit?: string }[];
  parts: TablePart[];
  split: boolean;
  /** Some input was given in place of another clause's result. */
  overridden: boolean;
}

// In points, at the table's type size.
const PAGE_WIDTH = 485;
const DIGIT = 4.3;
const PADDING = 9;
const OUTCOME_WIDTH = 76;
const WIDEST_TEXT = 110;
const OVERRIDE_MARK = '†';

/** Every input and result of every member. Columns that do not fit the page go on in a further part. */
export function memberTable(section: Section, outline: Outline): MemberTable {
  const { clause, results } = section;
  const printers = results.map((result) => new Digits(result, clause.symbols));
  const cellsOf = ({ name, from }: SymbolRecord): string[] =>
    results.map(({ values, origins }, row) => {
      const value = values[name];
      const mark = from && isGiven(origins[name]) ? OVERRIDE_MARK : '';
      return value === undefined ? '' : `${printers[row]?.of(name, value)}${mark}`;
    });

  const shared: MemberTable['shared'] = [];
  const columns: Column[] = [];
  for (const symbol of clause.symbols.toSorted((a, b) => Number(isWorked(a)) - Number(isWorked(b)))) {
    if (results.some((result) => result.case?.choices[symbol.name])) continue;
    const cells = cellsOf(symbol);
    const [value, ...others] = new Set(cells.filter(Boolean));
    if (value === undefined && !results.some(({ missing }) => missing?.includes(symbol.name))) continue;
    const common =
      symbol.role === 'ship' || (symbol.role === 'step' && results.length > 2 && cells.every(Boolean));
    if (common && value !== undefined && others.length === 0)
      shared.push({ tex: symbol.tex, value, unit: symbol.unit });
    else
      columns.push({
        group: isWorked(symbol) ? 'Worked values' : 'Inputs',
        tex: symbol.tex,
        unit: symbol.unit,
        strong: symbol.role === 'result',
        cells,
      });
  }
  if (results.some((result) => result.case)) {
    columns.unshift({
      group: 'Inputs',
      label: 'Case',
      strong: false,
      cells: results.map((result) => result.case?.name ?? ''),
    });
  }
  columns.push(...utilisationColumns(section));

  const memberWidth = widthOfCells(results.map(({ member }) => member));
  const parts = split(columns, PAGE_WIDTH - memberWidth).map((part, index, all) => ({
    number: index + 1,
    groups: [...groupBy(part, ({ group }) => group)].map(([title, { length }]) => ({ title, span: length })),
    columns: part,
    last: index === all.length - 1,
    rows: results.map((result, row) => ({
      member: result.member,
      anchor: index === all.length - 1 ? outline.rowAnchor(result) : undefined,
      outcome: result.outcome,
      cells: part.map(({ cells, strong }) => ({ text: cells[row] || '–', strong })),
    })),
  }));
  return {
    shared,
    parts,
    split: parts.length > 1,
    overridden: columns.some(({ cells }) => cells.some((cell) => cell.endsWith(OVERRIDE_MARK))),
  };
}

function isWorked({ role }: SymbolRecord): boolean {
  return role === 'step' || role === 'result';
}

function utilisationColumns({ clause, results }: Section): Column[] {
  const column = (
    label: string,
    strong: boolean,
    ratio: (result: Result) => number | null | undefined,
  ): Column => ({
    group: 'Utilisation',
    label,
    strong,
    cells: results.map(ratio).map((value) => (typeof value === 'number' ? utilisationText(value) : '')),
  });
  const each = clause.body
    .flatMap(({ type }, position) => (type === 'require' ? position : []))
    .map((position) =>
      column(
        criterionLetter(clause, position),
        false,
        ({ criteria }) => criteria.find(({ block }) => block === position)?.utilisation,
      ),
    )
    .filter(({ cells }) => cells.some(Boolean));
  if (each.length < 2) return each.map((only) => ({ ...only, strong: true }));
  return [...each, column('highest', true, ({ utilisation }) => utilisation)];
}

function widthOfCells(cells: string[]): number {
  return (
    Math.min(WIDEST_TEXT, DIGIT * cells.reduce((widest, cell) => Math.max(widest, widthOfText(cell)), 0)) +
    PADDING
  );
}

/** As few parts as will fit, of about equal width. */
function split(columns: Column[], room: number): Column[][] {
  const widths = columns.map(({ cells, tex = '', label = '', unit = '' }) =>
    Math.max(widthOfCells([...cells, label, unit]), 8.5 * widthOfTex(tex) + PADDING),
  );
  const fill = (limit: number): Column[][] => {
    const parts: Column[][] = [[]];
    let used = OUTCOME_WIDTH;
    for (const [index, column] of [...columns.entries()].reverse()) {
      const width = widths[index] ?? 0;
      if (used + width > limit && parts[0]?.length) {
        parts.unshift([]);
        used = 0;
      }
      parts[0]?.unshift(column);
      used += width;
    }
    return parts;
  };
  const fewest = fill(room).length;
  let limit = room;
  while (fewest > 1 && limit > 100 && fill(limit - 10).length === fewest) limit -= 10;
  return fill(limit);
}
