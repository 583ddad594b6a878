import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { sha256 } from '../record/fingerprint.js';

/**
 * A hidden folder to write in before files are moved into place. Its name holds this machine and process,
 * so that what a killed run left can be cleared without touching a run that is still going.
 */
export function makeStaging(folder: string): string {
  const prefix = `.hullproof-${sha256(hostname()).slice(0, 8)}-`;
  for (const name of readdirSync(folder)) {
    if (name.startsWith(prefix) && hasEnded(parseInt(name.slice(prefix.length))))
      rmSync(join(folder, name), { recursive: true, force: true });
  }
  return mkdtempSync(join(folder, `${prefix}${process.pid}-`));
}

function hasEnded(pid: number): boolean {
  try {
    return !process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}
