import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const WATCHED_FILE = /\.(?:md|ts|svg|yaml|hbs|css|png|jpe?g)$/i;

/**
 * Tells whether anything that was read has changed since. It asks the disk by name instead of waiting for
 * events, which are lost on network drives and when an editor saves by renaming a new file over the old.
 */
export class Watch {
  private readonly checks: (() => boolean)[] = [];

  /** Call it before reading the file, so that a save during the reading is noticed. The file need not exist. */
  file(path: string): void {
    this.remember(() => stampOf(path));
  }

  /** Every file of a clause or a style in it, including those that are added later. */
  folder(path: string): void {
    this.remember(() => watchedFilesIn(path).map(stampOf).join('\n'));
  }

  changed(): boolean {
    return this.checks.some((check) => check());
  }

  private remember(stamp: () => string): void {
    const before = stamp();
    this.checks.push(() => stamp() !== before);
  }
}

function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return [path, ino, size, mtimeMs, ctimeMs].join(' ');
  } catch {
    return '';
  }
}

function watchedFilesIn(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
      if (WATCHED_FILE.test(entry.name)) return path;
      return entry.isFile() ? [] : watchedFilesIn(path);
    });
  } catch {
    return [];
  }
}
