import type { Place } from '../record/result.js';
import type { Design, Givens } from './design.js';
import type { Sources } from './sources.js';

/** Errors name files as the user did. The record names them from the design's folder, wherever that lies. */
export function withRelativeOrigins(design: Design, sources: Sources): Design {
  function rebase<Origin extends Place>(origin: Origin): Origin {
    return origin.kind === 'argument' ? origin : { ...origin, file: sources.nameOf(origin.file) };
  }
  const rebaseAll = (givens: Givens): Givens =>
    new Map([...givens].map(([name, { value, origin }]) => [name, { value, origin: rebase(origin) }]));
  return {
    ...design,
    particulars: rebaseAll(design.particulars),
    members: design.members.map(({ record, inputs }) => ({
      record: { ...record, origin: rebase(record.origin) },
      inputs: rebaseAll(inputs),
    })),
  };
}
