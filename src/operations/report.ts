import type { Detail } from '../documents/submission/submission.js';
import { suggestion } from '../input/suggest.js';
import { Problems } from '../input/problems.js';
import type { AssessmentRecord } from '../record/record.js';
import { check } from './check.js';
import { writeFiles } from './write-files.js';

export interface ReportOptions {
  /** The folder to write to. Default: `output`. */
  output?: string;
  /** Default: `governing`, which works each clause's governing and failing members. */
  detail?: Detail;
  only?: 'submission';
  /** Stops the run. Earlier output stays as it was. */
  signal?: AbortSignal;
}

export interface Report {
  record: AssessmentRecord;
  files: string[];
  pages: number;
  /** About the documents themselves, such as characters that no font could draw. */
  warnings: string[];
}

/** Assesses a design file and writes its documents, whatever the verdict. */
export async function report(design: string, options: ReportOptions = {}): Promise<Report> {
  const { output = 'output', detail = 'governing', signal } = options;
  checkOptions(options);
  const record = check(design);

  // Loaded only now, so that a program that never prints does not wait for them.
  const { withBrowser } = await import('../print/browser.js');
  const { document, pdf } = await withBrowser(async (browser) => {
    const [{ submission }, { printPdf }] = await Promise.all([
      import('../documents/submission/submission.js'),
      import('../print/print.js'),
    ]);
    const made = await submission(record, detail);
    return { document: made, pdf: await printPdf(browser, made) };
  }, signal);

  signal?.throwIfAborted();
  const files = writeFiles(output, {
    'submission.pdf': pdf.bytes,
    'submission.html': document.wrap(pdf.parts),
    'results.json': `${JSON.stringify(record, null, 1)}\n`,
  });
  const boxes = `No embedded font has these characters, so they may print as boxes: ${document.undrawable.join(' ')}`;
  return { record, files, pages: pdf.pages, warnings: document.undrawable.length > 0 ? [boxes] : [] };
}

function checkOptions({ detail, only }: ReportOptions): void {
  const problems = new Problems();
  const allow = (name: string, value: string | undefined, choices: string[], what: string): void => {
    if (value === undefined || choices.includes(value)) return;
    problems.add({ kind: 'argument' }, `${name}: "${value}" is not ${what}.${suggestion(value, choices)}`);
  };
  allow('detail', detail, ['governing', 'full'], 'a level of detail');
  allow('only', only, ['submission'], 'a document that this release writes');
  problems.throwIfAny();
}
