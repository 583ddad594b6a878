import type { Design, Givens } from './design.js';
import type { Sources } from './sources.js';

/** Errors name files as the user did. The record names them from the design's folder, wherever that lies. */
export function withRelativeOrigins(design: Design, sources: Sources): Design {
  const rebaseAll = (givens: Givens): Givens => {
    const rebased: Givens = new Map();
    for (const [name, { value, origin }] of givens)
      rebased.set(name, { value, origin: sources.rebase(origin) });
    return rebased;
  };
  return {
    ...design,
    particulars: rebaseAll(design.particulars),
    members: design.members.map(({ record, inputs }) => ({
      record: { ...record, origin: sources.rebase(record.origin) },
      inputs: rebaseAll(inputs),
    })),
  };
}
