import { constants } from 'node:os';
import { report, type ReportOptions } from '../../operations/report.js';
import { present, type JsonFlag } from '../terminal.js';
import { conclusion, statusOf } from './check.js';

export type ReportFlags = JsonFlag & Omit<ReportOptions, 'signal'>;

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export async function run(design: string, flags: ReportFlags): Promise<number> {
  const controller = new AbortController();
  let interruption: (typeof SIGNALS)[number] | undefined;
  for (const signal of SIGNALS) {
    process.on(signal, () => {
      interruption = signal;
      controller.abort();
    });
  }

  try {
    const { record, files, pages, warnings } = await report(design, { ...flags, signal: controller.signal });
    for (const warning of warnings) console.error(`WARNING  ${warning}`);
    console.error(
      files.map((file) => `Wrote ${file}${file.endsWith('.pdf') ? ` (${pages} pages)` : ''}`).join('\n'),
    );
    present(record, flags, () => conclusion(record));
    return statusOf(record);
  } catch (error) {
    if (!interruption) throw error;
    console.error('Interrupted. No output was changed.');
    return 128 + constants.signals[interruption];
  }
}
