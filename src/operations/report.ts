import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { assess } from '../assess/assess.js';
import { withElements } from '../fe-checks/elements.js';
import { readDesign } from '../design/read-design.js';
import type { Detail } from '../documents/submission/detail.js';
import { refusalOf } from '../evidence/read-bag.js';
import { readPrivateKey } from '../evidence/signature.js';
import { today } from '../input/dates.js';
import { Problems } from '../input/problems.js';
import { suggestion } from '../input/suggest.js';
import { recordJson, type AssessmentRecord } from '../record/record.js';
import { openLibrary, type RulesOptions } from './open-library.js';
import { openStyle, type StyleOptions } from './open-style.js';
import { ARCHIVE, otherRevisions, writeOutput } from './output-folder.js';
import { withPredecessor } from './predecessor.js';
import { printDocuments } from './print-documents.js';
import { checklistFiles, submissionFiles, type Files } from './report-documents.js';
import { readWording, withWording, type WordingOptions } from './wording.js';

const PARTS = ['submission', 'checklist', 'evidence'] as const;
const LICENSED_COPY = `The submission shows licensed wording, and so does its copy in ${ARCHIVE}.`;

export interface ReportOptions extends RulesOptions, WordingOptions, StyleOptions {
  /** The folder to write to. Default: `output`. */
  output?: string;
  /** Default: `governing`, which works each clause's governing and failing members. */
  detail?: Detail;
  /** Default: all three. The archive holds the other two, so they are printed for it. */
  only?: (typeof PARTS)[number];
  /** A file with the Ed25519 private key to sign the archive with. */
  sign?: string;
  /** Hears what the run is doing, in a few words. */
  progress?: (doing: string) => void;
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
  /** About the documents themselves, such as characters that no font could draw, or a filled checklist that was kept. */
  warnings: string[];
}

/** Assesses a design file and writes its documents, whatever the verdict. */
export async function report(file: string, options: ReportOptions = {}): Promise<Report> {
  const { output = 'output', detail = 'governing', only, sign, signal, progress } = options;
  checkOptions(options);
  const key = sign === undefined ? undefined : readPrivateKey(sign);
  const archiving = only === undefined || only === 'evidence';
  const library = openLibrary(options);
  const [overlays, style] = [await readWording(options, library), await openStyle(options)];
  progress?.('Assessing');
  const given = readDesign(file, library, today());

  // The browser starts while the design is assessed.
  const { made, browser, warnings } = await printDocuments(
    async (print) => {
      const design = withElements(given);
      const record = withPredecessor(assess(design), design.previous, archiving && join(output, ARCHIVE));
      let bytes: Uint8Array | undefined;
      const json = (): Uint8Array => (bytes ??= Buffer.from(recordJson(record)));
      const worded = withWording(record, overlays);
      progress?.('Printing');
      // The submission takes the browser longest, so the checklist is made after it.
      let next = (): void => undefined;
      const turn =
        only === 'checklist' ? Promise.resolve() : new Promise<void>((resolve) => (next = resolve));
      const [submission, checklist] = await Promise.all([
        only === 'checklist' ? undefined : submissionFiles(worded.shown, json, detail, print, next),
        only === 'submission' ? undefined : turn.then(() => checklistFiles(record, design, print)),
      ]);
      return { design, record, json, worded, submission, checklist };
    },
    signal,
    style,
    progress,
  );
  const { design, record, json, worded, submission, checklist } = made;
  warnings.push(...worded.warnings);

  const files: Files = {};
  if (only !== 'evidence')
    Object.assign(files, submission?.files, submission && { 'results.json': json() }, checklist?.files);
  if (archiving) {
    progress?.('Archiving');
    const { writeArchive } = await import('../evidence/write-archive.js');
    const documents = { ...submission?.files, ...checklist?.files };
    const lines = checklist?.lines ?? [];
    const bytes = writeArchive({ design, record, json: json(), checklist: lines, documents, browser, key });
    const refusal = refusalOf(bytes, ARCHIVE);
    if (refusal) warnings.push(refusal);
    if (worded.shown.clauses.some(({ wording }) => wording)) warnings.push(LICENSED_COPY);
    files[ARCHIVE] = bytes;
  }
  // A signal that came during the work above is delivered only once the event loop turns.
  await setImmediate();
  signal?.throwIfAborted();
  const written = writeOutput(output, files);
  warnings.push(...written.warnings, ...otherRevisions(output, Object.keys(files), record.fingerprint));
  return { record, files: written.files, pages: submission?.pages ?? 0, kept: written.kept, warnings };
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
