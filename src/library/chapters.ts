import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Problems } from '../input/problems.js';
import { readTextFile } from '../input/text-file.js';
import { rememberingFor } from '../runtime/memo.js';
import type { Pack } from './pack.js';
import { readDeclared, type Declared } from './schemas.js';

/** The rulebook's own chapters, whether or not the pack holds a clause of each. They bear on no result. */
export type Chapters = Declared<'chapters'>;
export type Chapter = Chapters['chapters'][number];

export const chaptersOf = rememberingFor(({ folder }: Pack): Chapters => {
  const file = join(folder, 'chapters.yaml');
  if (!existsSync(file)) return { chapters: [], modelling: [] };
  const problems = new Problems();
  const chapters = readDeclared('chapters', readTextFile(file), file, 1, problems);
  if (!chapters) throw problems.error();
  return chapters;
});

/** Whether a reference lies in a chapter. "Ch 1" does not hold "Ch 12", nor "S11" "S11A". */
export function cites(reference: string, chapter: Chapter): boolean {
  return names(reference, chapter.reference) || chapter.cited.some((name) => names(reference, name));
}

function names(reference: string, name: string): boolean {
  return (
    reference.includes(name) &&
    reference
      .split(name)
      .slice(1)
      .some((rest) => !/^\w/.test(rest))
  );
}
