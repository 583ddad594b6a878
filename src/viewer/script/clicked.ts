import type { ResultView, Review } from '../review.js';
import { valuesOf } from './dom.js';
import { Notation } from './notation.js';
import type { Target } from './result-card.js';

/** The result, and the value in it, that an element of the document shows. */
export function targetOf(clicked: Element, review: Review): Target | undefined {
  if (clicked.closest('a, #review')) return undefined;
  const bar = clicked.closest('.bar');
  const anchor = bar ? bar.querySelector('a')?.hash.slice(1) : headingAbove(clicked)?.id;
  // A step of a chain, and a row of the scantlings, name their own clause.
  const named = clicked.closest<HTMLElement>('[data-clause]')?.dataset;
  const clause = review.clauses.findIndex((each) =>
    named ? each.id === named.clause : each.anchor === anchor,
  );
  if (clause < 0) return undefined;
  const results = review.results.filter((result) => result.clause === clause);
  const notation = new Notation(clause);

  const shared = notation.nameIn(clicked.closest('.shared > span'));
  if (shared) {
    const result = results.find((each) => valuesOf(each, review).some(({ name }) => name === shared));
    return result && { result, entry: shared };
  }
  const member = bar ? bar.querySelector('.member')?.textContent : memberOf(clicked);
  const result = results.find((each) => each.member === member);
  if (!result) return undefined;
  if (bar || clicked.closest('.scantlings')) return { result, entry: decidingCriterion(result) };

  const line = clicked.closest('.line');
  const isApart = named?.case && named.case !== result.case;
  const note = isApart
    ? `That step is worked in ${named.case}. These are the values of the case that governs it.`
    : undefined;
  if (line) return { result, entry: notation.nameIn(line.querySelector('.symbol')), note };
  const row = clicked.closest<HTMLTableRowElement>('tbody > tr');
  if (!row) return undefined;
  if (row.closest('.checks')) return { result, entry: result.criteria[row.sectionRowIndex]?.rule };
  const column = clicked.closest('td')?.cellIndex ?? 0;
  const heading = row.closest('table')?.querySelector('thead > tr:last-child')?.children[column];
  const letter = `${heading?.firstChild?.textContent} `;
  const criterion = result.criteria.find(({ label }) => label.startsWith(letter))?.rule;
  const otherCase = result.cases?.find((name) => name === row.cells[0]?.textContent && name !== result.case);
  return {
    result,
    entry: notation.nameIn(heading) ?? criterion ?? decidingCriterion(result),
    note: otherCase && `${otherCase} does not govern. Its values are listed under "In each case".`,
  };
}

function headingAbove(element: Element): Element | undefined {
  return [...document.querySelectorAll('.clause > h2')].findLast(
    (heading) => heading.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING,
  );
}

/** Where members share a row, a click on a value is taken for the first of them. */
function memberOf(element: Element): string | undefined {
  const named =
    element.closest('[data-member]') ?? element.closest('.members tr')?.querySelector('[data-member]');
  return (
    named?.getAttribute('data-member') ??
    element.closest('.members tr')?.querySelector('th > span')?.textContent
  );
}

function decidingCriterion({ criteria, rating }: ResultView): string | undefined {
  return (criteria.find(({ met }) => !met) ?? criteria.find((criterion) => criterion.rating === rating))
    ?.rule;
}
