import { join } from 'node:path';
import { assess } from '../assess/assess.js';
import { readDesign } from '../design/read-design.js';
import type { Detail } from '../documents/submission/submission.js';
import { readPrivateKey } from '../evidence/signature.js';
import { today } from '../input/dates.js';
import { Problems } from '../input/problems.js';
import { suggestion } from '../input/suggest.js';
import { loadLibrary } from '../library/library.js';
import { recordJson, type AssessmentRecord } from '../record/record.js';
import { withPredecessor } from './predecessor.js';
import { printDocuments } from './print-documents.js';
import { writeFiles } from './write-files.js';

const PARTS = ['submission', 'checklist', 'evidence'] as const;
const ARCHIVE = 'evidence.zip';

export interface ReportOptions {
  /** The folder to write to. Default: `output`. */
  output?: string;
  /** Default: `governing`, which works each clause's governing and failing members. */
  detail?: Detail;
  /** Default: all three. The archive holds the other two, so they are printed for it. */
  only?: (typeof PARTS)[number];
  /** A file with the Ed25519 private key to sign the archive with. */
  sign?: string;
  /** Stops the run. Earlier output stays as it was. */
  signal?: AbortSignal;
}

export interface Report {
  record: AssessmentRecord;
  files: string[];
  /** Of the submission, or 0 where it was not printed. */
  pages: number;
  /** Where the archive that this run replaced now lies, if it differed. */
  kept?: string;
  /** About the documents themselves, such as characters that no font could draw. */
  warnings: string[];
}

/** Assesses a design file and writes its documents, whatever the verdict. */
export async function report(file: string, options: ReportOptions = {}): Promise<Report> {
  const { output = 'output', detail = 'governing', only, sign, signal } = options;
  checkOptions(options);
  const key = sign === undefined ? undefined : readPrivateKey(sign);
  const archiving = only === undefined || only === 'evidence';
  const design = readDesign(file, loadLibrary(), today());
  const record = withPredecessor(assess(design), design.previous, archiving && join(output, ARCHIVE));
  const json = recordJson(record);

  const files: Record<string, string | Uint8Array> = {};
  const { made, browser, warnings } = await printDocuments(async (print) => {
    let pages = 0;
    if (only !== 'checklist') {
      const { submission } = await import('../documents/submission/submission.js');
      const attachments = [{ name: 'results.json', type: 'application/json', content: json }];
      const document = { ...(await submission(record, detail)), attachments };
      const pdf = await print(document);
      files['submission.pdf'] = pdf.bytes;
      files['submission.html'] = document.wrap(pdf.parts);
      pages = pdf.pages;
    }
    return pages;
  }, signal);

  const written = only === 'evidence' ? {} : { ...files };
  if (only === undefined || only === 'submission') written['results.json'] = json;
  if (archiving) {
    const { writeArchive } = await import('../evidence/write-archive.js');
    written[ARCHIVE] = writeArchive({ design, record, documents: files, browser, key });
  }
  signal?.throwIfAborted();
  let kept: string | undefined;
  const paths = writeFiles(output, written, { preserve: [ARCHIVE], onPreserved: (path) => (kept = path) });
  return { record, files: paths, pages: made, kept, warnings };
}

function checkOptions({ detail, only, sign }: ReportOptions): void {
  const problems = new Problems();
  const allow = (name: string, value: string | undefined, choices: readonly string[], what: string): void => {
    if (value === undefined || choices.includes(value)) return;
    problems.add({ kind: 'argument' }, `${name}: "${value}" is not ${what}.${suggestion(value, choices)}`);
  };
  allow('detail', detail, ['governing', 'full'], 'a level of detail');
  allow('only', only, PARTS, 'a document that "report" writes');
  if (sign !== undefined && (only === 'submission' || only === 'checklist'))
    problems.add(
      { kind: 'argument' },
      `sign: it is the archive that is signed, and "only ${only}" writes none.`,
    );
  problems.throwIfAny();
}
