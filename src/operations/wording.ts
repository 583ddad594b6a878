import { Problems } from '../input/problems.js';
import type { Library } from '../library/library.js';
import { overlayFor, readOverlays, type Overlay } from '../library/licensed-wording.js';
import type { AssessmentRecord } from '../record/record.js';

export interface WordingOptions {
  /** A folder of licensed clause text, to print in place of the library's prose. */
  wording?: string;
}

/** @internal */
export async function readWording({ wording }: WordingOptions, library: Library): Promise<Overlay[]> {
  if (wording === undefined) return [];
  const overlays = readOverlays(wording, library);
  const { texProblems } = await import('../documents/check-blocks.js');
  const problems = new Problems();
  for (const { file, wording: text } of overlays)
    for (const message of text.body.flatMap(texProblems)) problems.add({ kind: 'file', file }, message);
  problems.throwIfAny();
  return overlays;
}

/**
 * The record as the submission shows it. Wording is laid over a finished record, so it can change no result,
 * and it stays out of results.json and the fingerprint.
 * @internal
 */
export function withWording(
  record: AssessmentRecord,
  overlays: readonly Overlay[],
): { shown: AssessmentRecord; warnings: string[] } {
  const warnings: string[] = [];
  const clauses = record.clauses.map((clause) => {
    const { id, edition } = clause;
    if (!edition || edition.deleted) return clause;
    const wording = overlayFor(overlays, id, edition.id)?.wording;
    if (!wording && overlays.some((overlay) => overlay.clause === id))
      warnings.push(`The wording of ${id} is not of the ${edition.id} edition, so the library's is shown.`);
    return wording ? { ...clause, wording } : clause;
  });
  return { shown: { ...record, clauses }, warnings };
}
