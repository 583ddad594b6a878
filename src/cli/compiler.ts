import { setFlagsFromString } from 'node:v8';

/**
 * An assessment is over in seconds, and for all that time V8 is behind with optimising it. Less inlining halves
 * that work, so the engine runs fast sooner. The setting holds for the whole process, so the library does not
 * make it. It is made once a command is loaded, since Node's own modules load more slowly after it.
 */
export function optimiseSooner(): void {
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=200');
  setFlagsFromString('--no-turbo-inline-array-builtins');
}
