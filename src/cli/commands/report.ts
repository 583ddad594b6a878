import { report, type ReportOptions } from '../../operations/report.js';
import { optimiseSooner } from '../compiler.js';
import { interruptible } from '../interruption.js';
import { present, showing, showProgress, warn, type JsonFlag } from '../terminal.js';
import { conclusion, statusOf } from './check.js';

export type ReportFlags = JsonFlag & Omit<ReportOptions, 'signal' | 'progress'>;

export function run(design: string, flags: ReportFlags): Promise<number> {
  optimiseSooner();
  return interruptible(async (signal) => {
    const { record, files, pages, kept, warnings } = await showing('Reading', () =>
      report(design, { ...flags, signal, progress: showProgress }),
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
