import { relative, sep } from 'node:path';
import type { Place } from '../record/result.js';
import type { Design, Givens } from './design.js';

/** Errors name files as the user did. The record names them from the design's folder, wherever that lies. */
export function withRelativeOrigins(design: Design, folder: string): Design {
  const names = new Map<string, string>();
  function rebase<Origin extends Place>(origin: Origin): Origin {
    if (origin.kind === 'argument') return origin;
    const file = names.get(origin.file) ?? relative(folder, origin.file).replaceAll(sep, '/');
    names.set(origin.file, file);
    return { ...origin, file };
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
