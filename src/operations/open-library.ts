import { Problems } from '../input/problems.js';
import { clauseFiles } from '../library/clause-files.js';
import { placeOfClause } from '../library/clause.js';
import { builtInLibrary, type Library } from '../library/library.js';
import { loadWithOwnPacks } from '../library/own-packs.js';

export interface RulesOptions {
  /** Folders that each hold a rule pack, or several. Their calculations are run, so name only what you trust. */
  rules?: string | readonly string[];
}

/**
 * The built-in library, with the packs that the caller names. A design or an archive can name none.
 * @internal
 */
export function openLibrary({ rules = [] }: RulesOptions = {}): Library {
  const folders = [rules].flat();
  if (folders.length === 0) return builtInLibrary();
  const library = loadWithOwnPacks(folders);
  const problems = new Problems();
  for (const header of library.headers.filter(({ pack }) => pack.origin)) {
    // The record names each file from its pack, and the archive holds it under that name.
    const stray = [...clauseFiles([header]).keys()].find((name) => !name.startsWith(`${header.pack.id}/`));
    if (stray) problems.add(placeOfClause(header), `uses ${stray}, which lies outside its pack.`);
  }
  problems.throwIfAny();
  return library;
}
