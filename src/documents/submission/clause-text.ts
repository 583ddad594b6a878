import type { Block, ClauseRecord, Inline, Paragraph, TableBlock } from '../../record/clause.js';
import type { Calculation } from '../../record/result.js';
import type { Formulas } from '../formulas.js';
import { plotView, type PlotView } from './plot.js';

interface FormulaLine {
  symbol?: string;
  tex: string;
  unit?: string;
  condition?: string;
  /** A branch of cases with more to follow, which a page break must not part from them. */
  continued: boolean;
}

interface Criterion {
  letter: string;
  label: string;
  condition: string;
  when?: string;
  text: Paragraph[];
}

interface TableView {
  type: 'table';
  caption: string;
  header: Inline[][];
  rows: { cells: { content: Inline[]; used: boolean }[] }[];
  anyUsed: boolean;
}

/** A block as the template wants it. Formulas and criteria that follow one another are set together. */
export type BlockView =
  | Extract<Block, { type: 'paragraph' | 'heading' | 'list' | 'figure' }>
  | PlotView
  | { type: 'formulas'; lines: FormulaLine[] }
  | { type: 'criteria'; criteria: Criterion[] }
  | {
      type: 'aside';
      kind: string;
      stage?: string;
      condition?: string;
      when?: string;
      symbols: string[];
      text: Paragraph[];
    }
  | TableView;

export function clauseText(
  clause: ClauseRecord,
  formulas: Formulas,
  results: readonly Calculation[],
): BlockView[] {
  const views: BlockView[] = [];
  for (const [position, block] of clause.body.entries()) {
    const last = views.at(-1);
    const when = 'when' in block && block.when ? formulas.printCondition(block.when) : undefined;
    switch (block.type) {
      case 'formula': {
        const lines = formulaLines(block, formulas);
        if (last?.type === 'formulas') last.lines.push(...lines);
        else views.push({ type: 'formulas', lines });
        break;
      }
      case 'require': {
        const criterion = {
          ...block,
          letter: criterionLetter(clause, position),
          condition: formulas.printCondition(block.condition),
          when,
        };
        if (last?.type === 'criteria') last.criteria.push(criterion);
        else views.push({ type: 'criteria', criteria: [criterion] });
        break;
      }
      case 'table':
        views.push(tableView(block, results));
        break;
      case 'plot':
        views.push(
          ...clause.plots
            .filter((plot) => plot.block === position)
            .map((plot) => plotView(block, plot, clause)),
        );
        break;
      case 'paragraph':
      case 'heading':
      case 'list':
        if (!clause.wording || headsCalculation(clause.body, position)) views.push(block);
        break;
      case 'figure':
        views.push(block);
        break;
      case 'warning':
        // A warning is printed with the members that it touches.
        break;
      default:
        views.push({
          type: 'aside',
          kind: block.type,
          stage: block.type === 'survey' ? block.stage : undefined,
          condition: 'condition' in block ? formulas.printCondition(block.condition) : undefined,
          when,
          symbols: block.type === 'procedure' ? block.gives.map(formulas.texOf) : [],
          text: block.text,
        });
    }
  }
  return views;
}

/** Under licensed wording, a heading stays only where more than prose stands beneath it. */
function headsCalculation(body: readonly Block[], position: number): boolean {
  const next = body.slice(position + 1).find(({ type }) => !['paragraph', 'list', 'warning'].includes(type));
  return body[position]?.type === 'heading' && next !== undefined && next.type !== 'heading';
}

export function criterionLetter({ body }: ClauseRecord, position: number): string {
  const index = body.slice(0, position).filter(({ type }) => type === 'require').length;
  return `(${index < 26 ? String.fromCharCode(97 + index) : index + 1})`;
}

function formulaLines(block: Extract<Block, { type: 'formula' }>, formulas: Formulas): FormulaLine[] {
  const expression = formulas.definition(block.tex);
  const first = { symbol: formulas.texOf(block.symbol), unit: formulas.unitOf(block.symbol) };
  if (expression.type !== 'cases') return [{ ...first, tex: formulas.print(expression), continued: false }];
  return expression.branches.map(({ value, condition }, index, branches) => ({
    ...(index === 0 ? first : {}),
    tex: formulas.print(value, 'shared'),
    condition: condition ? `\\text{if}\\;\\, ${formulas.printCondition(condition)}` : '\\text{otherwise}',
    continued: index < branches.length - 1,
  }));
}

function tableView(
  { id, caption, header, rows, keys }: TableBlock,
  results: readonly Calculation[],
): TableView {
  const lookups = results.flatMap(({ steps }) =>
    steps.flatMap(({ lookup }) => (lookup?.table === id ? lookup : [])),
  );
  const marks = new Set(
    lookups.flatMap((lookup) => lookup.rows.map((row) => `${row} ${lookup.column ?? 'all'}`)),
  );
  const used = (row: number, column: number): boolean =>
    !keys.includes(column) && (marks.has(`${row} ${column}`) || marks.has(`${row} all`));
  return {
    type: 'table',
    caption,
    header,
    rows: rows.map((cells, row) => ({
      cells: cells.map((content, column) => ({ content, used: used(row, column) })),
    })),
    anyUsed: marks.size > 0,
  };
}
