import type { Result } from '../../record/result.js';
import { Formulas } from '../formulas.js';
import { render } from '../render.js';
import { slices } from '../../record/lists.js';
import type { Detail } from './detail.js';
import { clauseText } from './clause-text.js';
import { memberTable } from './member-table.js';
import type { Chapter, Outline, Section } from './outline.js';
import { reasonsIn, warningsIn } from './remarks.js';
import { workedMember } from './worked-member.js';

/** Some HTML that is not made yet, and about how many lines it will print. */
interface Piece {
  lines: number;
  make: () => string;
}

/** About 25 pages. A longer chapter starts a fresh page there, so that it can be printed in bounded memory. */
const LINES_IN_A_PART = 1200;
const ROWS_IN_A_TABLE = 1000;
/** Beyond the governing member, how many are worked because a later clause's governing member draws on them. */
const MOST_FEEDING = 2;

export function chapterParts(chapter: Chapter, detail: Detail, outline: Outline): (() => string)[] {
  const runs: Piece[][] = [];
  let lines = Infinity;
  for (const piece of chapter.sections.flatMap((section) => sectionPieces(section, detail, outline))) {
    if (lines + piece.lines > LINES_IN_A_PART) {
      runs.push([]);
      lines = 0;
    }
    runs.at(-1)?.push(piece);
    lines += piece.lines;
  }
  return runs.map(
    (run, index) => () =>
      render('chapter', { ...chapter, opens: index === 0, body: run.map(({ make }) => make()).join('') }),
  );
}

function sectionPieces(section: Section, detail: Detail, outline: Outline): Piece[] {
  const { clause, results } = section;
  const formulas = Formulas.of(clause.symbols);
  // A clause that was never even begun, being for another date or ship type, is only cited.
  const begun = results.some(
    ({ outcome, unmet, values }) => outcome !== 'not-applicable' || unmet || Object.keys(values).length > 0,
  );
  const worked = workedInFull(section, detail, outline);
  const remarks = [
    ...reasonsIn(section, ['out-of-range', 'incomplete', 'not-applicable']),
    ...warningsIn(section),
  ];
  const opening = (): string =>
    render('clause', {
      ...section,
      ...(begun ? rule(section, formulas, outline) : { text: [], symbols: [] }),
    });
  const table = (rows: Result[]): string =>
    render('member-table', memberTable({ ...section, results: rows }, detail === 'full', worked, outline));
  return [
    { lines: 10 + clause.body.length + clause.symbols.length, make: opening },
    ...worked.map((result) => ({
      lines: 6 + Object.keys(result.values).length + (result.cases?.length ?? 0),
      make: () => render('worked-member', workedMember(result, section, formulas, outline)),
    })),
    ...slices(results, ROWS_IN_A_TABLE).map((rows) => ({ lines: rows.length, make: () => table(rows) })),
    { lines: 0, make: () => render('remarks', remarks) },
  ];
}

function workedInFull({ clause, results }: Section, detail: Detail, outline: Outline): Result[] {
  const governing = results.filter(({ member }) => member === clause.governing);
  const others = results.filter(({ member }) => member !== clause.governing);
  if (detail === 'full')
    return [...governing, ...others.filter(({ values }) => Object.keys(values).length > 0)];

  const shown = new Set(governing.map(({ values }) => JSON.stringify(values)));
  const isNew = ({ values }: Result): boolean => shown.size < shown.add(JSON.stringify(values)).size;
  // A value that comes straight from one step can be read off the table of members.
  const feeding = others
    .filter(
      (result) =>
        outline.feedsGoverning(result) && (result.steps.length > 2 || result.cases) && isNew(result),
    )
    .slice(0, MOST_FEEDING);
  return [
    ...governing,
    ...others.filter(
      (result) => result.outcome === 'fail' || result.outcome === 'out-of-range' || feeding.includes(result),
    ),
  ];
}

function rule({ clause, results }: Section, formulas: Formulas, outline: Outline): object {
  const defaultTex = (written: string, choices?: string[]): string =>
    choices?.includes(written)
      ? `\\text{${written}}`
      : formulas.print(formulas.expression(written), 'shared');
  return {
    text: clauseText(clause, formulas, results),
    symbols: clause.symbols.map((symbol) => ({
      ...symbol,
      supplier: symbol.from && outline.sectionOf(symbol.from),
      default: symbol.default && defaultTex(symbol.default, symbol.choices),
    })),
  };
}
