import { FormulaError } from '../formula/scanner.js';
import type { Notation } from '../formula/syntax.js';
import type { Block } from '../record/clause.js';
import { typeset } from './typeset.js';

/** TeX in prose, table headings and symbols is outside the grammar, so only typesetting it shows a fault. */
export function texProblems(subject: Block | Notation[]): string[] {
  return [...texIn(subject)].flatMap((tex) => {
    try {
      typeset(tex);
      return [];
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      return `$${tex}$ cannot be typeset: ${error.message}.`;
    }
  });
}

function* texIn(part: unknown): Generator<string> {
  if (typeof part !== 'object' || part === null || ('type' in part && part.type === 'formula')) return;
  if ('tex' in part) yield String(part.tex);
  else for (const inner of Object.values(part)) yield* texIn(inner);
}
