import { assess } from '../assess/assess.js';
import { InputError } from '../input/problems.js';
import type { Library } from '../library/library.js';
import type { NotChecked } from '../record/not-checked.js';
import type { Verdict } from '../record/record.js';
import { needsAttention } from '../record/result.js';
import { readArchivedDesign, type Archive } from './archive.js';
import { confirm, orRefusal, refusals } from './confirm.js';
import { subjectOf, type Finding } from './finding.js';
import { packMismatches } from './own-packs.js';
import { clausesMadeOf, editedFiles, revisedFiles } from './provenance.js';
import { since, type Gain } from './since.js';

export interface Replay {
  /** How many results were worked again. */
  replayed: number;
  /** Whether the checklist's limits were checked too. */
  checklist_replayed: boolean;
  /** The archive's clauses that the installed library has otherwise, whether or not a result changes. */
  revised: string[];
  findings: Finding[];
  /** What the installed library checks or works out besides. */
  gained: Gain[];
  /** What it says is not checked, and the archive did not. */
  not_checked: NotChecked[];
  /** Of the archived design under the installed library, where that can read it. */
  verdict_now?: Verdict;
  /** What is no fault of the archive, but should not be relied on. Absent where there is none. */
  warnings?: string[];
}

export const NO_REPLAY: Replay = {
  replayed: 0,
  checklist_replayed: false,
  revised: [],
  findings: [],
  gained: [],
  not_checked: [],
};

/**
 * Works the archived design again twice: by the rules that made it, to find what was altered, and by the
 * installed ones, to find what has been corrected or gained. The archive's own copies of clauses are never loaded.
 * @internal
 */
export function replay(archive: Archive, library: Library, full = false): Replay {
  const { record } = archive;
  const unfit = packMismatches(record, library);
  if (unfit.length > 0)
    return { ...NO_REPLAY, findings: unfit.map((message) => ({ kind: 'rules', message })) };

  const edited = editedFiles(archive, library);
  const { current: known, unvouched = [], ...confirmed } = confirm(archive, library, edited, full);
  const current = known ?? orRefusal(() => assess(readArchivedDesign(archive, library)));
  const now = current instanceof InputError ? undefined : current;
  const revised = [...clausesMadeOf(revisedFiles(record, library), record, library, now)];
  if (current instanceof InputError) {
    const findings = confirmed.findings.length > 0 ? confirmed.findings : refusals(current, 'corrected');
    return { ...NO_REPLAY, ...confirmed, revised, findings };
  }

  const { corrections, gained, not_checked } =
    current.fingerprint === archive.fingerprint
      ? { corrections: [], gained: [], not_checked: [] }
      : since(record, current);
  const altered = new Set(confirmed.findings.map(subjectOf));
  const findings = [
    ...confirmed.findings,
    ...gained
      .filter(({ clause, outcome }) => unvouched.includes(clause) && needsAttention(outcome))
      .map(({ clause, outcome }): Finding => {
        const message = `The replay gives a result (${outcome}) that the archive lacks, and no release was without the clause.`;
        return { kind: 'altered', clause, message };
      }),
    ...corrections.filter((finding) => !altered.has(subjectOf(finding))),
  ];
  const warnings = [
    ...(edited.length > 0
      ? [`Edited in your packs since, so not replayed as archived: ${edited.join(', ')}.`]
      : []),
    ...(unvouched.length > 0
      ? [`It does not list ${unvouched.join(', ')}, though no release was without that.`]
      : []),
    ...current.warnings
      .filter((warning) => !record.warnings.includes(warning))
      .map((warning) => `Not in the archive: ${warning}`),
  ];
  return {
    ...{ ...confirmed, revised, findings, gained, not_checked, verdict_now: current.verdict },
    ...(warnings.length > 0 && { warnings }),
  };
}
