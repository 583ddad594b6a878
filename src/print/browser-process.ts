import type { ChildProcess } from 'node:child_process';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';

/** Node announces each child process here, which is the only way to see Puppeteer's before it has connected. */
const CHANNEL = 'child_process';

/** Watches for the process that is given `marker` in an argument. Puppeteer can wait for ever on one that has died. */
export class BrowserProcess {
  readonly spawned: Promise<ChildProcess>;
  readonly ended: Promise<void>;
  private listener = (_: unknown): void => void _;

  constructor(marker: string) {
    this.spawned = new Promise((resolve) => {
      this.listener = (message) => {
        const child = (message as { process: ChildProcess }).process;
        child.once('spawn', () => child.spawnargs.some((part) => part.includes(marker)) && resolve(child));
      };
    });
    this.ended = this.spawned.then((child) => new Promise((resolve) => child.once('exit', () => resolve())));
    subscribe(CHANNEL, this.listener);
  }

  /** The answer, or `failure` if the process ends first. */
  before<Answer>(answer: Promise<Answer>, failure: () => Error): Promise<Answer> {
    return Promise.race([answer, this.ended.then(() => Promise.reject(failure()))]);
  }

  /** Once the launch has succeeded or failed, no other process can be this one. */
  stopLooking(): void {
    unsubscribe(CHANNEL, this.listener);
  }
}
