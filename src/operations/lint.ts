import { existsSync, realpathSync } from 'node:fs';
import { relative } from 'node:path';
import { Problems, type Problem } from '../input/problems.js';
import { BUILT_IN_PACKS, loadLibrary } from '../library/library.js';
import { enclosingPack, packFolders } from '../library/pack.js';
import type { Tally } from '../lint/lint.js';
import type { RulesOptions } from './open-library.js';

export interface LintOptions extends RulesOptions {
  /** Hears which clause is being checked, in a few words. */
  progress?: (doing: string) => void;
}

export interface LintResult extends Tally {
  problems: Problem[];
}

/**
 * Checks a rule pack, a chapter of one, or a folder of packs; by default, those in `rules`, or else the built-in ones.
 * It runs the pack's calculation functions. Throws an InputError where the folder holds no pack.
 */
export async function lint(folder?: string, options: LintOptions = {}): Promise<LintResult> {
  const { lintClauses } = await import('../lint/lint.js');
  const rules = [options.rules ?? []].flat();
  const folders = folder === undefined ? (rules.length > 0 ? rules : [BUILT_IN_PACKS]) : [folder];
  const packs = folders.flatMap((each) => packFolders((existsSync(each) && enclosingPack(each)) || each));
  const problems = new Problems();
  const place = { kind: 'file', file: folders.join(', ') } as const;
  const library = problems.attempt(place, () => loadLibrary([...packs, ...rules, BUILT_IN_PACKS]));
  if (!library) return { clauses: 0, cases: 0, samples: 0, problems: problems.list() };
  const builtIn = packFolders(BUILT_IN_PACKS).map((each) => realpathSync(each));
  for (const pack of library.packs) if (!builtIn.includes(realpathSync(pack.folder))) pack.origin = 'own';

  const headers = library.headers.filter(
    ({ file, pack }) =>
      packs.includes(pack.folder) && folders.some((each) => !relative(each, file).startsWith('..')),
  );
  if (headers.length === 0) problems.add(place, 'holds no clause.');
  return { ...lintClauses(headers, library, problems, options.progress), problems: problems.list() };
}
