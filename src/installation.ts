import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** A file or folder that ships with the package. */
export function packagePath(relative: string): string {
  return fileURLToPath(new URL(`../${relative}`, import.meta.url));
}

const { name, version } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as Record<
  'name' | 'version',
  string
>;

export const TOOL = { name, version };
