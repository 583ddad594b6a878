import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { Problems, type Problem } from '../input/problems.js';
import { BUILT_IN_PACKS, loadLibrary } from '../library/library.js';
import { PACK_FILE, packFolders } from '../library/pack.js';
import type { Tally } from '../lint/lint.js';

export interface LintResult extends Tally {
  problems: Problem[];
}

/**
 * Checks a rule pack, a chapter of one, or a folder of packs; by default, the built-in ones.
 * It runs the pack's calculation functions. Throws an InputError where the folder holds no pack.
 */
export async function lint(folder: string = BUILT_IN_PACKS): Promise<LintResult> {
  const { lintClauses } = await import('../lint/lint.js');
  const packs = packFolders(enclosingPack(folder) ?? folder);
  const problems = new Problems();
  const tally = problems.attempt({ kind: 'file', file: folder }, () => {
    const library = loadLibrary([...packs, BUILT_IN_PACKS]);
    const headers = library.headers.filter(
      ({ file, pack }) => packs.includes(pack.folder) && !relative(folder, file).startsWith('..'),
    );
    if (headers.length === 0) problems.add({ kind: 'file', file: folder }, 'holds no clause.');
    return lintClauses(headers, library, problems);
  });
  return { clauses: 0, cases: 0, samples: 0, ...tally, problems: problems.list() };
}

function enclosingPack(folder: string): string | undefined {
  if (!existsSync(folder) || resolve(folder) === dirname(resolve(folder))) return undefined;
  return existsSync(join(folder, PACK_FILE)) ? folder : enclosingPack(join(folder, '..'));
}
