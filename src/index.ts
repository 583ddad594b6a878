export { calc, calcBatch, type BatchLine, type CalcRequest, type CalcResult } from './operations/calc.js';
export { check } from './operations/check.js';
export { clause, clauses, type ClauseDetail, type ClauseSummary } from './operations/clauses.js';
export { lint, type LintResult } from './operations/lint.js';
export { report, type Report, type ReportOptions } from './operations/report.js';

export { MismatchError } from './assess/cross-check.js';
export { InputError, type Problem } from './input/problems.js';
export { OutputError } from './operations/write-files.js';
export { PrintError } from './print/find-browser.js';

export type { Value } from './formula/syntax.js';
export type { Block, ClauseRecord, EditionRecord, Inline, SymbolRecord } from './record/clause.js';
export { RECORD_FORMAT } from './record/record.js';
export type { AssessmentRecord, MemberRecord, Verdict } from './record/record.js';
export type {
  Calculation,
  ComparisonResult,
  CriterionResult,
  Lookup,
  Origin,
  Outcome,
  Place,
  Result,
  Step,
} from './record/result.js';
