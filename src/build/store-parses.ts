// Run by the build. It parses the built-in clauses and templates, and typesets their formulas, once and for all.
import { existsSync, readdirSync } from 'node:fs';
import { workedCases } from '../design/worked-cases.js';
import { storeTemplates } from '../documents/render.js';
import { submission } from '../documents/submission/submission.js';
import { storeForms } from '../documents/typeset.js';
import { InputError } from '../input/problems.js';
import { packagePath } from '../runtime/installation.js';
import { cautionsOf } from '../library/cautions.js';
import { chaptersOf } from '../library/chapters.js';
import { loadLibrary } from '../library/library.js';
import { check } from '../operations/check.js';
import { storeWhatIsParsed } from '../runtime/stored-parses.js';
import type { AssessmentRecord } from '../record/record.js';
import { wholePanel } from '../viewer/page.js';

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

/** Makes the submission and its panel, only for what that compiles and typesets. */
async function renderAll(record: AssessmentRecord): Promise<void> {
  for (const make of (await submission(record, 'governing')).parts) make();
  await wholePanel(record);
}

export async function storeParses(quick: boolean): Promise<void> {
  storeWhatIsParsed();
  const library = unlessFaulty(loadLibrary);
  for (const { id } of library?.headers ?? []) unlessFaulty(() => library?.clause(id));

  if (!quick) library?.headers.forEach(workedCases);
  for (const pack of library?.packs ?? []) unlessFaulty(() => [cautionsOf(pack), chaptersOf(pack)]);
  storeTemplates();
  const designs = readdirSync(packagePath('examples')).map((ship) =>
    packagePath(`examples/${ship}/design.yaml`),
  );
  for (const design of quick ? [] : designs.filter(existsSync)) {
    const record = unlessFaulty(() => check(design));
    if (record) await renderAll(record);
  }
  if (!quick) storeForms();
}
