import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { render, stylesOf, type Shell } from '../documents/render.js';
import { packagePath } from '../runtime/installation.js';
import { withoutAdvice } from '../record/advice.js';
import type { AssessmentRecord } from '../record/record.js';
import { OUTCOMES, type Result } from '../record/result.js';
import { Reviewer } from './reviewer.js';

/** Past this many results, and in every preview, the browser lays out only the chapters that are in sight. */
export const LONG = 1000;

/** What the preview adds to the page. */
export interface Live {
  /** The page is refreshed when the server announces another. */
  version: string;
  problems: string[];
  /** As SVG: what can be drawn in spite of the problems. */
  drawings: string[];
}

/** The panel for reviewing, with all its data. It follows the submission's parts. */
export async function wholePanel(record: AssessmentRecord): Promise<string> {
  const reviewer = new Reviewer(record, withoutAdvice);
  await reviewer.prepare();
  return panelOf(reviewer, false);
}

export function panelOf(
  reviewer: Reviewer,
  live: boolean,
  inFull: (result: Result) => boolean = () => true,
): string {
  const { record, rules } = reviewer;
  const review = reviewer.review(inFull);
  const worked = new Set(
    review.results.filter(({ values }) => values.length > 0).map(({ clause }) => clause),
  );
  return render('review-panel', {
    long: live || record.results.length > LONG,
    outcomes: OUTCOMES.map((outcome) => ({ outcome, count: record.counts[outcome] })),
    clauses: review.clauses,
    // A clause none of whose results is in full yet has no values to name.
    notations: rules.map(({ clause, used }, position) => ({
      symbols: worked.has(position) ? clause.symbols : [],
      rules: [...used].map(([key, rule]) => ({ key, ...rule })),
    })),
    // With no "<" in it, no text can end the element that holds it.
    data: JSON.stringify(review).replaceAll('<', '\\u003c'),
  });
}

/**
 * One file that runs its own script and no other. Only a live page may connect, and only to its server.
 * In a live page, a part that is undefined comes later.
 */
export function screenPage({ wrap }: Shell, parts: readonly (string | undefined)[], live?: Live): string {
  const script = readFileSync(packagePath('dist/viewer.js'), 'utf8');
  const hash = createHash('sha256').update(script).digest('base64');
  const notice =
    live &&
    render('preview-notice', { ...live, stale: parts.length > 0, partial: parts.includes(undefined) });
  return wrap(notice ? [...parts, notice].map(marked) : parts.filter((part) => part !== undefined), {
    policy: `script-src 'sha256-${hash}'; base-uri 'none'; form-action 'none'${live ? "; connect-src 'self'" : ''}`,
    head: render('review-head', { script, styles: stylesOf(['viewer/viewer.css']) }),
  });
}

/** An open page keeps each part whose mark is the same in the next. */
function marked(part: string | undefined): string {
  return `<!--part ${part === undefined ? 'later' : createHash('sha1').update(part).digest('hex')}-->${part ?? ''}`;
}
