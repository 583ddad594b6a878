import { constants } from 'node:os';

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
