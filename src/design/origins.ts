import type { Design, Givens } from './design.js';
import type { Sources } from './sources.js';

/** Errors name files as the user did. The record names them from the design's folder, wherever that lies. */
export function rebaseOrigins({ particulars, members }: Design, sources: Sources): void {
  const rebaseAll = (givens: Givens): void =>
    givens.forEach(({ value, origin }, name) => givens.set(name, { value, origin: sources.rebase(origin) }));
  rebaseAll(particulars);
  for (const { record, inputs } of members) {
    record.origin = sources.rebase(record.origin);
    rebaseAll(inputs);
  }
}
