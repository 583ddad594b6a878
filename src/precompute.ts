// Run by the build. It parses the built-in clauses and templates, and typesets their formulas, once and for all.
import { existsSync, readdirSync } from 'node:fs';
import { InputError } from './input/problems.js';
import { packagePath } from './installation.js';
import { loadLibrary } from './library/library.js';
import { check } from './operations/check.js';
import { storeWhatIsParsed } from './precomputed.js';

/** A faulty clause must not stop the build, which is needed to lint it. */
function unlessFaulty<Read>(read: () => Read): Read | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.error(error.message);
    return undefined;
  }
}

export async function precompute(quick: boolean): Promise<void> {
  storeWhatIsParsed();
  const library = unlessFaulty(loadLibrary);
  for (const { id } of library?.headers ?? []) unlessFaulty(() => library?.clause(id));

  // Imported only now, because templates are compiled as they load.
  const { submission } = await import('./documents/submission/submission.js');
  const { storeForms } = await import('./documents/typeset.js');
  const designs = readdirSync(packagePath('examples')).map((ship) =>
    packagePath(`examples/${ship}/design.yaml`),
  );
  for (const design of quick ? [] : designs.filter(existsSync)) {
    const record = unlessFaulty(() => check(design));
    if (record) for (const make of (await submission(record, 'governing')).parts) make();
  }
  storeForms();
}
