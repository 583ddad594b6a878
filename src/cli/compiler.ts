import { setFlagsFromString } from 'node:v8';

// These settings of V8 hold for the whole process, so the library does not make them. A command makes them once it
// is loaded, since Node's own modules load more slowly afterwards.

/**
 * An assessment is over in seconds, and for all that time V8 is behind with optimising it. Less inlining halves
 * that work, so the engine runs fast sooner. The first worksheets are the ship's and last long, which must not
 * lead V8 to expect it of the rest.
 */
export function optimiseSooner(): void {
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=200');
  setFlagsFromString('--no-turbo-inline-array-builtins');
  setFlagsFromString('--no-allocation-site-pretenuring');
}

/** For work whose every step is over before V8 could have optimised it. */
export function optimiseNothing(): void {
  setFlagsFromString('--no-opt');
}
