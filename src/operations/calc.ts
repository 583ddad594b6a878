import { recordClause } from '../assess/clause-record.js';
import { Subject } from '../engine/subject.js';
import { newerSourceWarnings, staleWarning } from '../coverage/warnings.js';
import { readRequest, type Request } from '../design/request.js';
import { today } from '../input/dates.js';
import { fileError, Problems, type Problem } from '../input/problems.js';
import { readTextFile } from '../input/text-file.js';
import { parseTree, treeOf } from '../input/tree.js';
import { loneKeys } from '../library/catalogue.js';
import type { Library } from '../library/library.js';
import type { ClauseRecord } from '../record/clause.js';
import { gapKey } from '../record/not-checked.js';
import { replacementWarnings } from '../record/own-packs.js';
import type { Calculation } from '../record/result.js';
import { openLibrary, type RulesOptions } from './open-library.js';

export interface CalcRequest {
  clause: string;
  contract_date: string;
  /** Default: today. */
  submission_date?: string;
  early_application?: boolean;
  /** Numbers in the clause's units, or text with a unit, such as "4200 mm". */
  inputs: Record<string, number | string | boolean | readonly number[] | undefined>;
}

export interface CalcResult extends Calculation {
  /** The clause in the edition that was used. */
  rule: ClauseRecord;
  /** The clauses that gave it inputs. */
  suppliers: Calculation[];
}

/** A line of a batch has a calculation, or the problems that kept it from being read. */
export type BatchLine = { calculation: Calculation } | { clause: string | null; problems: Problem[] };

let builtIn: Library | undefined;

/** A yard's own packs are read afresh, since they may have been edited. */
function libraryFor({ rules }: RulesOptions): Library {
  return rules?.length ? openLibrary({ rules }) : (builtIn ??= openLibrary());
}

/** Works one clause. Ship type and member kind are taken as met; dates and numeric conditions still hold. */
export function calc(request: CalcRequest, options: RulesOptions = {}): CalcResult {
  const library = libraryFor(options);
  const problems = new Problems();
  const read = readRequest(treeOf(request, { kind: 'argument' }), library, today(), problems);
  problems.throwIfAny();
  if (!read) throw problems.error();
  const { calculation, suppliers } = workRequest(read, library);
  return { ...calculation, rule: recordClause(library.clause(read.clause), read.dates), suppliers };
}

/** Works each line of a JSON Lines file, or of standard input for "-". A bad line does not stop the rest. */
export function calcBatch(file: string, options: RulesOptions = {}): BatchLine[] {
  const library = libraryFor(options);
  const day = today();
  const source = readTextFile(file);
  if (source.trim() === '') throw fileError(file, 'holds no line to work.');
  return source.split('\n').flatMap((text, index): BatchLine | [] => {
    if (text.trim() === '') return [];
    const problems = new Problems();
    const tree = parseTree(text, file, problems, index + 1);
    const request = tree && readRequest(tree, library, day, problems);
    if (request && problems.count === 0) return { calculation: workRequest(request, library).calculation };
    const named = tree?.type === 'map' ? tree.entries.get('clause')?.value : undefined;
    return { clause: named?.type === 'text' ? named.text : null, problems: problems.list() };
  });
}

function workRequest(
  { clause, dates, inputs }: Request,
  library: Library,
): { calculation: Calculation; suppliers: Calculation[] } {
  const subject = new Subject({ library, dates, keyOf: loneKeys(library, clause) }, { inputs });
  subject.report([clause]);
  const [worked, ...suppliers] = subject.reported.values();
  if (!worked) throw new TypeError('A reported clause has a calculation.');
  const stale = staleWarning(library.header(clause).pack, dates.contract_date);
  const packs = new Set([clause, ...subject.reported.keys()].map((id) => library.header(id).pack));
  const warnings = [
    ...replacementWarnings([...packs]),
    ...worked.warnings,
    ...(stale ? [stale] : []),
    ...newerSourceWarnings([library.header(clause)], dates),
  ];
  const gaps = new Map(
    [...subject.reported.values()]
      .flatMap(({ not_checked = [] }) => not_checked)
      .map((gap) => [gapKey(gap), gap]),
  );
  return {
    calculation: { ...worked, warnings, ...(gaps.size > 0 && { not_checked: [...gaps.values()] }) },
    suppliers: suppliers.filter(({ outcome }) => outcome !== 'not-applicable'),
  };
}
