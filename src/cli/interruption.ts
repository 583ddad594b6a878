import { constants } from 'node:os';
import type { WrittenPdf } from '../operations/print-documents.js';
import { counted } from '../record/wording.js';
import { showing, warn } from './terminal.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Runs a command that prints, so that Ctrl-C closes the browser and leaves earlier output as it was. */
export async function interruptible(command: (signal: AbortSignal) => Promise<number>): Promise<number> {
  const controller = new AbortController();
  let interruption: (typeof SIGNALS)[number] | undefined;
  for (const signal of SIGNALS) {
    process.on(signal, () => {
      interruption = signal;
      controller.abort();
    });
  }

  try {
    return await command(controller.signal);
  } catch (error) {
    if (!interruption) throw error;
    console.error('Interrupted. No output was changed.');
    return 128 + constants.signals[interruption];
  }
}

export interface PdfFlag {
  pdf?: string;
}

/** Writes the PDF if one was asked for, and only then presents the answer. */
export async function withPdf(
  { pdf }: PdfFlag,
  write: (file: string, signal: AbortSignal) => Promise<WrittenPdf>,
  answer: () => number,
): Promise<number> {
  if (pdf === undefined) return answer();
  return interruptible(async (signal) => {
    const { file, pages, warnings } = await showing('Printing', () => write(pdf, signal));
    warn(warnings);
    console.error(`Wrote ${file} (${counted(pages, 'page')})`);
    return answer();
  });
}
