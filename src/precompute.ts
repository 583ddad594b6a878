// Run by the build. It parses the built-in clauses and templates once, so that no later run has to.
import { InputError } from './input/problems.js';
import { loadLibrary, type Library } from './library/library.js';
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

storeWhatIsParsed();
const library: Library | undefined = unlessFaulty(loadLibrary);
await import('./documents/render.js');
for (const { id } of library?.headers ?? []) unlessFaulty(() => library?.clause(id));
