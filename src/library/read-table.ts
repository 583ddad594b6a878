import { parseCondition, parseExpression } from '../formula/parse.js';
import type { Vocabulary } from '../formula/scanner.js';
import type { Condition, Expression } from '../formula/syntax.js';
import { Refusal } from '../input/problems.js';
import type { Inline, TableBlock } from '../record/clause.js';
import { plainText } from '../record/wording.js';
import { soleMath } from './markdown.js';
import type { Row, Table } from './table.js';

type Column =
  { role: 'key' | 'value'; symbol: string } | { role: 'chosen'; condition: Condition } | { role: 'remark' };

const RELATION = /[<>=]|\\(?:leq?|geq?|neq?|in)(?![A-Za-z])/;

/**
 * A column headed by a symbol is a key, or a value if the table gives that symbol. One headed by a condition
 * holds all that the table gives, parted by " / ". Under plain words stand conditions, or remarks.
 */
export function readTable(
  block: Omit<TableBlock, 'keys'>,
  over: string | undefined,
  vocabulary: Vocabulary,
): { table: Table; keys: number[] } {
  const { id, caption, gives } = block;
  const columns = block.header.map((cell) => columnOf(cell, gives, vocabulary));
  const chosen = columns.flatMap((column, position) =>
    column.role === 'chosen' ? { condition: column.condition, position } : [],
  );

  const rows = block.rows.map((cells, index): Row => {
    if (cells.length !== columns.length)
      throw new Refusal(`row ${index + 1} does not have ${columns.length} cells.`);
    const row: Row = { conditions: [], cells: [] };
    const named = new Map<string, Expression>();
    for (const [position, column] of columns.entries()) {
      const cell = cells[position] ?? [];
      const tex = soleMath(cell);
      if (column.role === 'chosen') row.cells.push(valuesOf(cell, vocabulary));
      else if (column.role === 'value') named.set(column.symbol, valueOf(cell, vocabulary));
      else if (column.role === 'key' && column.symbol === over) row.key = valueOf(cell, vocabulary);
      else if (tex && RELATION.test(tex)) row.conditions.push(parseCondition(tex, vocabulary));
      else if (column.role === 'key' && plainText(cell) !== 'any')
        row.conditions.push(among(column.symbol, cell, vocabulary));
    }
    if (chosen.length === 0) row.cells.push(gives.flatMap((name) => named.get(name) ?? []));
    if (row.cells.some((values) => values.length !== gives.length)) {
      throw new Refusal(`row ${index + 1} needs a value for each of: ${gives.join(', ')}.`);
    }
    if (over && !row.key) throw new Refusal(`no column is headed by ${over}, to interpolate over.`);
    return row;
  });
  const keys = columns.flatMap(({ role }, position) => (role === 'key' || role === 'remark' ? position : []));
  return { table: { id, caption, gives, over, columns: chosen, rows }, keys };
}

function columnOf(heading: Inline[], gives: string[], vocabulary: Vocabulary): Column {
  const tex = heading.find((part) => part.type === 'math')?.tex;
  if (!tex) return { role: 'remark' };
  if (RELATION.test(tex)) return { role: 'chosen', condition: parseCondition(tex, vocabulary) };
  const symbol = parseExpression(tex, vocabulary);
  if (symbol.type !== 'symbol')
    throw new Refusal(`the heading $${tex}$ is neither a symbol nor a condition.`);
  return { role: gives.includes(symbol.name) ? 'value' : 'key', symbol: symbol.name };
}

function among(name: string, cell: Inline[], vocabulary: Vocabulary): Condition {
  const options = soleMath(cell) ? [valueOf(cell, vocabulary)] : plainText(cell).split(',').map(plainValue);
  return { type: 'among', subject: { type: 'symbol', name }, options };
}

function valuesOf(cell: Inline[], vocabulary: Vocabulary): Expression[] {
  return soleMath(cell) ? [valueOf(cell, vocabulary)] : plainText(cell).split(' / ').map(plainValue);
}

function valueOf(cell: Inline[], vocabulary: Vocabulary): Expression {
  const tex = soleMath(cell);
  return tex ? parseExpression(tex, vocabulary) : plainValue(plainText(cell));
}

function plainValue(written: string): Expression {
  const text = written.trim().replace('−', '-');
  if (text === '') throw new Refusal('a cell is empty. Write "any" for a key that does not matter.');
  return /^[-+]?\d+(?:\.\d+)?$/.test(text)
    ? { type: 'number', value: Number(text), text }
    : { type: 'text', value: text };
}
