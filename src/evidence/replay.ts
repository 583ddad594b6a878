import { assess } from '../assess/assess.js';
import { workedIn } from '../compare/compare.js';
import { union } from '../compare/differences.js';
import type { Design } from '../design/design.js';
import { InputError } from '../input/problems.js';
import type { Library } from '../library/library.js';
import type { AssessmentRecord } from '../record/record.js';
import { countOutcomes } from '../record/result.js';
import { readArchivedDesign, type Archive } from './archive.js';
import { elementListFindings } from './element-lists.js';
import type { Finding } from './finding.js';
import { PATHS } from './layout.js';
import { describeMismatch, substanceOf } from './mismatches.js';
import { packMismatches } from './own-packs.js';
import { replayChecklist } from './replay-checklist.js';
import { revisionsSince, type Revisions } from './revisions.js';

/** Finding a checklist's limits takes several times as long as the results, so past this it must be asked for. */
const MOST_RESULTS_WITH_CHECKLIST = 2000;

export interface Replay {
  /** How many results were worked again. */
  replayed: number;
  /** Whether the checklist's limits were worked again too. */
  checklist_replayed: boolean;
  /** The archive's clauses that the installed library has otherwise, whether or not a result changes. */
  revised: string[];
  findings: Finding[];
  /** What is no fault of the archive, but should not be relied on. Absent where there is none. */
  warnings?: string[];
}

export const NO_REPLAY: Replay = { replayed: 0, checklist_replayed: false, revised: [], findings: [] };

/**
 * Works the archived design again with `library`. The archive's own copies of the clauses are never loaded.
 * @internal
 */
export function replay(archive: Archive, library: Library, full = false): Replay {
  const { record } = archive;
  const unfit = packMismatches(record, library);
  if (unfit.length > 0)
    return { ...NO_REPLAY, findings: unfit.map((message) => ({ kind: 'rules', message })) };
  let design: Design;
  try {
    design = readArchivedDesign(archive, library);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { clauses, any } = revisionsSince(record, library);
    const messages = error.message.split('\n').map((line) => `The design can no longer be read: ${line}`);
    const findings = messages.map((message) => ({ kind: blame(any), message }));
    return { ...NO_REPLAY, revised: [...clauses], findings };
  }

  const fresh = assess(design);
  const replayed = fresh.results.length;
  const revisions = revisionsSince(record, library, fresh);
  const identical = fresh.fingerprint === archive.fingerprint;
  const findings = identical ? [] : resultFindings(record, fresh, revisions);
  const agree = findings.length === 0;
  // Where results differ the limits do too, and saying so would only bury the cause.
  const limits =
    agree && (full || replayed <= MOST_RESULTS_WITH_CHECKLIST)
      ? replayChecklist(record.checklist, fresh, design, blame(revisions.clauses.size > 0))
      : undefined;
  const archived = new Set(record.warnings);
  const warnings = [
    ...fresh.warnings
      .filter((warning) => agree && !archived.has(warning))
      .map((warning) => `Not in the archive: ${warning}`),
    ...(limits?.warnings ?? []),
  ];
  return {
    replayed,
    checklist_replayed: limits !== undefined,
    revised: [...revisions.clauses],
    findings: findings.concat(
      identical ? [] : otherFindings(record, fresh, revisions, agree),
      limits?.findings ?? [],
      elementListFindings(archive, design, blame(revisions.clauses.size > 0)),
    ),
    ...(warnings.length > 0 && { warnings }),
  };
}

function blame(libraryExplains: boolean): Finding['kind'] {
  return libraryExplains ? 'corrected' : 'altered';
}

function resultFindings(record: AssessmentRecord, fresh: AssessmentRecord, revisions: Revisions): Finding[] {
  const [archived, replayed] = [workedIn(record), workedIn(fresh)];
  const known = new Set(record.clauses.map(({ id }) => id));
  const suppliers = new Set(
    [...record.clauses, ...fresh.clauses].flatMap(({ symbols }) => symbols.map(({ from }) => from)),
  );
  return union(archived.keys(), replayed.keys()).flatMap((key): Finding | [] => {
    const [old, now] = [archived.get(key)?.result, replayed.get(key)?.result];
    const { member, clause, outcome } = old ?? now ?? {};
    const revised = revisions.clauses.has(clause ?? '');
    if (old && now) {
      const message = describeMismatch(substanceOf(old, now), substanceOf(now, old));
      return message ? { kind: blame(revised), member, clause, message } : [];
    }
    // A new clause brings its own results, and a supplier's come and go with the clauses that ask for them.
    const explained = revised || (revisions.any && (!known.has(clause ?? '') || suppliers.has(clause)));
    const message = old
      ? `The archive has a result (${outcome}) that the replay does not give.`
      : `The replay gives a result (${outcome}) that the archive lacks.`;
    return { kind: blame(explained), member, clause, message };
  });
}

function otherFindings(
  record: AssessmentRecord,
  fresh: AssessmentRecord,
  revisions: Revisions,
  resultsAgree: boolean,
): Finding[] {
  const found: Finding[] = [];
  const check = (archived: object, replayed: object, about: Partial<Finding>): void => {
    const message = describeMismatch(archived, replayed);
    if (message) found.push({ kind: 'altered', ...about, message });
  };
  const { ship, document, verdict, counts, results } = record;
  const whole = { file: PATHS.record };
  check({ ship, document, verdict: resultsAgree ? verdict : undefined }, fresh, whole);
  check({ counts }, { counts: countOutcomes(results) }, whole);
  if (workedIn(record).size !== results.length)
    found.push({ kind: 'altered', ...whole, message: 'It holds a result twice.' });

  const kind = blame(revisions.clauses.size > 0);
  check(inputsOf(record), inputsOf(fresh), { kind, ...whole });
  check({ elements: record.elements ?? [] }, { elements: fresh.elements ?? [] }, { kind, ...whole });
  for (const { id, title, reference, body } of record.clauses) {
    const now = fresh.clauses.find((clause) => clause.id === id);
    if (now && !revisions.clauses.has(id)) check({ title, reference, body }, now, { clause: id });
  }
  return found;
}

function inputsOf({ particulars, members }: AssessmentRecord): object {
  return {
    ship: Object.fromEntries(particulars.map(({ name, value }) => [name, value])),
    members: members.length,
    member: Object.fromEntries(members.map((member) => [member.id, { ...member, origin: undefined }])),
  };
}
