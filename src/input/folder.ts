import { statSync } from 'node:fs';
import { fileError } from './problems.js';

export function requireFolder(folder: string): void {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw fileError(folder, 'there is no such folder.');
}
