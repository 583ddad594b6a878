import {
  copyFileSync,
  linkSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describeFileError } from '../system-error.js';

export class OutputError extends Error {
  override readonly name = 'OutputError';
}

/**
 * Writes all of the files, or leaves the folder as it was. It is synchronous on purpose:
 * no signal handler can run between one file's replacement and the next.
 */
export function writeFiles(folder: string, files: Record<string, string | Uint8Array>): string[] {
  const names = Object.keys(files);
  const undo: (() => void)[] = [];
  let current = folder;
  try {
    const created = mkdirSync(folder, { recursive: true });
    if (created) undo.push(() => rmSync(created, { recursive: true, force: true }));
    const staging = mkdtempSync(join(folder, '.hullproof-'));
    const discard = (): void => rmSync(staging, { recursive: true, force: true });
    undo.push(discard);
    for (const [name, content] of Object.entries(files)) {
      current = join(folder, name);
      writeFileSync(join(staging, name), content, { flush: true });
    }
    for (const name of names) {
      const [target, earlier] = [(current = join(folder, name)), join(staging, `earlier-${name}`)];
      const status = lstatSync(target, { throwIfNoEntry: false });
      if (status?.isDirectory()) throw Object.assign(new Error(), { code: 'EISDIR' });
      if (status) keep(target, earlier);
      renameSync(join(staging, name), target);
      undo.push(status ? () => renameSync(earlier, target) : () => rmSync(target));
    }
    discard();
  } catch (error) {
    for (const step of undo.reverse()) step();
    throw new OutputError(
      `${current}: cannot be written: ${describeFileError(error)}. No output was changed.`,
      { cause: error },
    );
  }
  return names.map((name) => join(folder, name));
}

/** A second name for the earlier file, so that its first never stands empty. */
function keep(file: string, copy: string): void {
  try {
    linkSync(file, copy);
  } catch {
    copyFileSync(file, copy);
  }
}
