import { clauseFiles } from '../library/clause-files.js';
import type { Library } from '../library/library.js';
import { PACK_FILE } from '../library/pack.js';
import { sha256 } from '../record/fingerprint.js';
import type { AssessmentRecord } from '../record/record.js';
import { describeMismatch } from './mismatches.js';

/** How the installed library differs from the one that made a record, going by the hashes in the record. */
export interface Revisions {
  /** The record's clauses that the library has otherwise, or no longer has, or that take a value from such. */
  clauses: Set<string>;
  /** Whether anything is known to differ, such as the number of clauses in a pack. */
  any: boolean;
}

export function revisionsSince(
  record: AssessmentRecord,
  library: Library,
  replayed?: AssessmentRecord,
): Revisions {
  const hashes = new Map(record.sources.rules.map((digest) => [digest.name, digest.sha256]));
  const clauses = new Set<string>();
  let any = record.packs.some(
    ({ id, clause_count }) =>
      library.packs.find((pack) => pack.id === id)?.clauseFiles.length !== clause_count,
  );
  for (const { id, symbols, edition } of record.clauses) {
    const header = library.find(id);
    const files = [...clauseFiles(header ? library.withSuppliers([header]) : [])];
    const changed = files.filter(([name, text]) => hashes.get(name) !== sha256(text));
    const now = replayed?.clauses.find((clause) => clause.id === id);
    // A pack's declarations change with every new notice, so they count only where they reach this clause.
    const reached = !now || describeMismatch({ symbols, edition }, now) !== undefined;
    const revised =
      !header ||
      changed.some(([name]) => reached || !name.endsWith(PACK_FILE)) ||
      symbols.some(({ from }) => from && clauses.has(from));
    if (revised) clauses.add(id);
    any ||= revised || changed.length > 0;
  }
  return { clauses, any };
}
