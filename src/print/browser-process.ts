import type { ChildProcess } from 'node:child_process';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';

/** Node announces each child process here, which is the only way to see Puppeteer's before it has connected. */
const CHANNEL = 'child_process';

export interface BrowserProcess {
  spawned: Promise<unknown>;
  ended: Promise<void>;
  /** For when the launch has succeeded or failed, and no later process can be this one. */
  stopLooking: () => void;
}

/** Watches for the process that is given `marker` in an argument. Puppeteer can wait for ever on one that has died. */
export function watchFor(marker: string): BrowserProcess {
  let found: (child: ChildProcess) => void;
  const spawned = new Promise<ChildProcess>((resolve) => (found = resolve));
  const look = (message: unknown): void => {
    const child = (message as { process: ChildProcess }).process;
    child.once('spawn', () => child.spawnargs.some((part) => part.includes(marker)) && found(child));
  };
  subscribe(CHANNEL, look);
  return {
    spawned,
    ended: spawned.then((child) => new Promise((resolve) => child.once('exit', () => resolve()))),
    stopLooking: () => unsubscribe(CHANNEL, look),
  };
}
