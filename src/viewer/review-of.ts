import { figure } from '../documents/render.js';
import { criterionLetter } from '../documents/submission/clause-text.js';
import type { Outline } from '../documents/submission/outline.js';
import { originText } from '../documents/submission/worked-member.js';
import type { SymbolRecord } from '../record/clause.js';
import { Digits, exact, utilisationText } from '../record/digits.js';
import type { AssessmentRecord } from '../record/record.js';
import { isGiven, type Result } from '../record/result.js';
import { comparisonText, titleOf, withUnit } from '../record/wording.js';
import type { ClauseView, ResultView, Review, ValueView } from './review.js';
import { Rules } from './rules.js';
import { Suppliers } from './suppliers.js';

/** The script's data, and for each of its clauses the rules that the page has to typeset. */
export function reviewOf(record: AssessmentRecord, outline: Outline): { review: Review; rules: Rules[] } {
  const rules = record.clauses.map((clause) => new Rules(clause));
  const positions = new Map(record.clauses.map(({ id }, position) => [id, position]));
  const suppliers = new Suppliers(record, outline);

  function resultView(result: Result): ResultView {
    const clause = positions.get(result.clause) ?? -1;
    const own = rules[clause];
    if (!own) throw new TypeError(`The record has no clause ${result.clause}.`);
    const digits = new Digits(result, own.clause.symbols);
    const cases = result.cases?.filter(({ outcome }) => outcome !== 'not-applicable');

    const valueView = (symbol: SymbolRecord): ValueView | [] => {
      const { name, unit } = symbol;
      const [value, origin] = [result.values[name], result.origins[name]];
      if (value === undefined || !origin) return [];
      const printed = digits.of(name, value);
      const byCase = cases?.map(({ values }) =>
        values[name] === undefined ? '–' : figure(digits.of(name, values[name])),
      );
      const whole = typeof value === 'number' ? exact(value) : printed;
      const overridden = symbol.from && isGiven(origin);
      return {
        name,
        text: withUnit(figure(printed), unit),
        origin: `${overridden ? 'Given, not calculated: ' : ''}${originText(origin)}`,
        unrounded: whole === printed || Number(whole) === Number(printed) ? undefined : figure(whole),
        rule: own.ofValue(name, result),
        supplier: suppliers.of(name, result),
        byCase: new Set(byCase).size > 1 ? byCase : undefined,
      };
    };
    return {
      member: result.member,
      clause,
      anchor: outline.rowAnchor(result),
      outcome: result.outcome,
      utilisation: result.utilisation,
      rating: utilisationText(result.utilisation),
      remarks: [result.reason ?? [], result.warnings].flat(),
      criteria: result.criteria.map((criterion) => ({
        label: `${criterionLetter(own.clause, criterion.block)} ${criterion.label}`.trim(),
        met: criterion.met,
        rating: utilisationText(criterion.utilisation),
        sides: criterion.comparisons.map((comparison) => comparisonText(comparison, digits)).join('; or '),
        rule: own.ofCriterion(criterion.block),
      })),
      values: own.clause.symbols.flatMap(valueView),
      case: result.case?.name,
      cases: cases?.map(({ name }) => name),
    };
  }

  // The results come first, because they collect the rules.
  const results = record.results.map(resultView);
  const members = record.members.map(({ id, kind, location, drawing }) => ({
    id,
    about: [titleOf(kind), location, drawing && `drawing ${drawing}`].filter(Boolean).join(' · '),
  }));
  return { review: { clauses: rules.map((each) => clauseView(each, outline)), members, results }, rules };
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
