import { setImmediate } from 'node:timers/promises';
import { criterionLetter } from '../documents/submission/clause-text.js';
import { Outline } from '../documents/submission/outline.js';
import { kindText } from '../documents/text.js';
import { Digits, utilisationText } from '../record/digits.js';
import { slices } from '../record/lists.js';
import { reasonOf, remarksOf } from '../record/needs.js';
import type { AssessedMember, AssessmentRecord } from '../record/record.js';
import type { Result } from '../record/result.js';
import { comparisonText } from '../record/wording.js';
import type { ClauseView, MemberView, NoteView, ResultView, Review } from './review.js';
import { Rules } from './rules.js';
import { Values } from './values.js';

/** Between so many, other work has its turn. */
const RESULTS_IN_A_STEP = 100;

/** Makes the script's data from a record. */
export class Reviewer {
  /** For each clause, the rules that the page has to typeset. They are collected as results are put in words. */
  readonly rules: Rules[];
  private readonly outline: Outline;
  private readonly values: Values;
  private readonly positions: Map<string, number>;
  private readonly views = new Map<Result, ResultView>();

  /** `worded` gives each remark as this page's reader is to have it. */
  constructor(
    readonly record: AssessmentRecord,
    private readonly worded = (remark: string): string => remark,
  ) {
    this.outline = new Outline(record);
    this.values = new Values(record, this.outline);
    this.rules = record.clauses.map((clause) => new Rules(clause));
    this.positions = new Map(record.clauses.map(({ id }, position) => [id, position]));
  }

  /** A result that is not `inFull` can be listed, and has no values or criteria yet. */
  review(inFull: (result: Result) => boolean): Review {
    const { record, outline } = this;
    const results = record.results.map((result) =>
      inFull(result) ? this.inFull(result) : this.listed(result),
    );
    return {
      clauses: this.rules.map((each) => clauseView(each, outline)),
      members: record.members.map(memberView),
      notes: notesOf(record).map((note) => ({ ...note, text: this.worded(note.text) })),
      results,
      values: this.values.views,
    };
  }

  /** Puts every result in words, a few at a time. False if that stops being wanted. */
  async prepare(isWanted = (): boolean => true): Promise<boolean> {
    for (const some of slices(this.record.results, RESULTS_IN_A_STEP)) {
      await setImmediate();
      if (!isWanted()) return false;
      for (const result of some) this.inFull(result);
    }
    return true;
  }

  private listed(result: Result): ResultView {
    const { member, outcome, utilisation, reason } = result;
    const warnings = remarksOf(result);
    return {
      member,
      clause: this.positions.get(result.clause) ?? -1,
      anchor: this.outline.rowAnchor(result),
      outcome,
      utilisation,
      rating: utilisationText(utilisation),
      remarks: (reason === undefined ? warnings : [reasonOf(result), ...warnings]).map(this.worded),
      warned: warnings.length > 0 || undefined,
      criteria: [],
      values: [],
      case: result.case?.name,
    };
  }

  private inFull(result: Result): ResultView {
    const known = this.views.get(result);
    if (known) return known;
    const view = this.listed(result);
    const own = this.rules[view.clause];
    if (!own) throw new TypeError(`The record has no clause ${result.clause}.`);
    const digits = new Digits(result, own.clause.symbols);
    const cases = result.cases?.filter(({ outcome }) => outcome !== 'not-applicable');
    view.criteria = result.criteria.map((criterion) => ({
      label: `${criterionLetter(own.clause, criterion.block)} ${criterion.label}`.trim(),
      met: criterion.met,
      rating: utilisationText(criterion.utilisation),
      sides: criterion.comparisons.map((comparison) => comparisonText(comparison, digits)).join('; or '),
      rule: own.ofCriterion(criterion.block),
    }));
    view.values = this.values.of(result, cases ?? [], own, digits);
    view.cases = cases?.map(({ name }) => name);
    this.views.set(result, view);
    return view;
  }
}

function memberView({ id, kind, location, drawing, inputs }: AssessedMember): MemberView {
  const { role, holds, profile, grade } = inputs;
  const about = [kindText(kind), role, holds, profile, grade, location, drawing && `drawing ${drawing}`];
  return { id, about: about.filter((word) => typeof word === 'string').join(' · ') };
}

function notesOf({ warnings, not_checked: gaps = [] }: AssessmentRecord): NoteView[] {
  return [
    ...warnings.map((text): NoteView => ({ kind: 'Warning', members: [], text })),
    ...gaps.map(({ members, reference, what }): NoteView => ({
      kind: 'Not checked',
      members,
      text: `${reference}: ${what}`,
    })),
  ];
}

function clauseView({ clause, used }: Rules, outline: Outline): ClauseView {
  const section = outline.sectionOf(clause.id);
  return {
    id: clause.id,
    anchor: section?.anchor ?? '',
    label: `§${section?.number} ${clause.title}`,
    reference: clause.reference,
    meanings: Object.fromEntries(clause.symbols.map(({ name, means }) => [name, means])),
    uses: Object.fromEntries([...used].map(([key, { uses }]) => [key, [...new Set(uses)]])),
  };
}
