import { setFlagsFromString } from 'node:v8';
import { report, type ReportOptions } from '../../operations/report.js';
import { interruptible } from '../interruption.js';
import { present, showing, showProgress, warn, type JsonFlag } from '../terminal.js';
import { conclusion, statusOf } from './check.js';

export type ReportFlags = JsonFlag & Omit<ReportOptions, 'signal' | 'progress'>;

/**
 * Once the browser prints, no core is spare, and V8 would spend more on inlining the code of the documents
 * than that saves. The setting holds for the whole process, so the library does not make it.
 */
function progress(doing: string): void {
  if (doing === 'Printing') setFlagsFromString('--no-turbo-inlining');
  showProgress(doing);
}

export function run(design: string, flags: ReportFlags): Promise<number> {
  return interruptible(async (signal) => {
    const { record, files, pages, kept, warnings } = await showing('Reading', () =>
      report(design, { ...flags, signal, progress }),
    );
    warn(warnings);
    for (const file of files)
      console.error(`Wrote ${file}${file.endsWith('submission.pdf') ? ` (${pages} pages)` : ''}`);
    if (kept) console.error(`Kept the earlier archive as ${kept}`);
    console.error(`Fingerprint ${record.fingerprint}`);
    present(record, flags, () => conclusion(record));
    return statusOf(record);
  });
}
