import { RELATION_TEX } from '../../formula/print.js';
import { substituteCondition } from '../../formula/substitute.js';
import { withoutAdvice } from '../../record/advice.js';
import { Digits, utilisationText } from '../../record/digits.js';
import type { CriterionResult, Outcome, Result } from '../../record/result.js';
import { withUnit } from '../../record/wording.js';
import { Formulas } from '../formulas.js';
import { caseTable, type CaseTable } from './case-table.js';
import { criterionLetter } from './clause-text.js';
import { bySource, inputsOf, type InputLine } from './inputs.js';
import { rowText } from './origins.js';
import type { Outline, Section } from './outline.js';
import { sectionView, type SectionView } from './section-view.js';
import { numbersOf, workedLines, type WorkedLine } from './working.js';
import { isSwitch, type Link, type Working } from './workings.js';

interface CriterionLine {
  letter: string;
  label: string;
  comparisons: { condition: string; offered: string; relation: string; required: string }[];
  utilisation: string;
  outcome: Outcome;
}

/** From the inputs of one clause to its results. */
interface Arithmetic {
  inputs: InputLine[];
  sources: ReturnType<typeof bySource>;
  sections: SectionView[];
  lines: WorkedLine[];
}

export interface WorkedMember extends Arithmetic, Pick<Result, 'member' | 'outcome' | 'reason' | 'warnings'> {
  section: Section;
  place: string;
  governing: boolean;
  /** The case that it is worked in, and how many apply. */
  case?: { name: string; count: number };
  /** The suppliers, each in that case. */
  steps: object[];
  criteria: CriterionLine[];
  cases?: CaseTable;
  unmet?: { condition: string; numbers: string };
  /** Short enough to keep on one page. */
  compact: boolean;
}

const OPPOSITE = { '<': '>=', '<=': '>', '=': '!=', '!=': '=', '>=': '<', '>': '<=' } as const;

export function workedMember(
  { result, links }: Working,
  section: Section,
  whole: boolean,
  outline: Outline,
): WorkedMember {
  const { clause } = section;
  const formulas = Formulas.of(clause.symbols);
  const digits = new Digits(result, clause.symbols);
  const member = outline.member(result.member);

  function criterionLine({
    label,
    block: position,
    met,
    utilisation,
    comparisons,
  }: CriterionResult): CriterionLine {
    const block = clause.body[position];
    const condition = formulas.condition(block?.type === 'require' ? block.condition : '');
    const alternatives = condition.type === 'any' ? condition.parts : [condition];
    return {
      letter: criterionLetter(clause, position),
      label,
      comparisons: comparisons.map((comparison, index) => {
        const { unit } = comparison;
        return {
          condition: formulas.printCondition(alternatives[index] ?? condition),
          offered: withUnit(digits.side(comparison.offered), unit),
          relation: RELATION_TEX[comparison.met ? comparison.relation : OPPOSITE[comparison.relation]],
          required: withUnit(digits.side(comparison.required), unit),
        };
      }),
      utilisation: utilisation === null ? '–' : utilisationText(utilisation),
      outcome: met ? 'pass' : 'fail',
    };
  }

  const own = arithmetic(result, section, links, outline);
  const unmet = result.unmet ? formulas.condition(result.unmet) : undefined;
  const applying = result.cases?.filter(({ outcome }) => outcome !== 'not-applicable').length ?? 1;
  return {
    ...own,
    section,
    member: result.member,
    outcome: result.outcome,
    reason: result.reason && withoutAdvice(result.reason),
    warnings: result.warnings.map(withoutAdvice),
    place: [
      member?.location,
      member?.drawing && `drawing ${member.drawing}`,
      member && outline.runOf(member.id) && rowText(member.origin),
    ]
      .filter(Boolean)
      .join(' · '),
    governing: clause.governing === result.member && result.criteria.length > 0,
    case: result.case && { name: result.case.name, count: result.case_count ?? applying },
    steps: links.map((link, at) => stepView(link, links.slice(0, at), result, section, outline)),
    criteria: result.criteria.map(criterionLine),
    cases: caseTable(result, clause.symbols, digits, whole && clause.governing === result.member),
    unmet: unmet && {
      condition: formulas.printCondition(unmet),
      numbers: formulas.printCondition(substituteCondition(unmet, numbersOf(result, digits, formulas))),
    },
    compact: links.length === 0 && 4 * own.sections.length + own.lines.length + result.criteria.length <= 6,
  };
}

function stepView(link: Link, before: Link[], end: Result, host: Section, outline: Outline): object {
  const { result, section, elsewhere, brief } = link;
  const digits = new Digits(result, section.clause.symbols);
  const choices = Object.entries(result.case?.choices ?? {});
  const apart = choices
    .filter(([name, choice]) => end.case?.choices[name] !== choice)
    .map(([, choice]) => choice);
  const step = elsewhere?.number && `step ${elsewhere.number}`;
  return {
    ...link,
    member: result.member,
    case: result.case?.name ?? '',
    // What differs from the heading of the chain.
    subject: [[end.member, 'ship'].includes(result.member) ? [] : result.member, apart].flat().join(', '),
    elsewhere: elsewhere && {
      anchor: elsewhere.section.anchor,
      text: [elsewhere.section === host ? 'above' : `§${elsewhere.section.number}`, step || []]
        .flat()
        .join(', '),
    },
    results: section.clause.symbols.flatMap(({ name, role, tex, unit }) => {
      const value = result.values[name];
      const isShown = brief && role === 'result' && value !== undefined && !isSwitch(value);
      return isShown ? { tex, unit, value: digits.of(name, value) } : [];
    }),
    ...(!brief && arithmetic(result, section, before, outline)),
  };
}

function arithmetic(result: Result, { clause }: Section, before: Link[], outline: Outline): Arithmetic {
  const digits = new Digits(result, clause.symbols);
  const inputs = inputsOf(result, clause, digits, before, outline);
  const sections = (result.sections ?? []).flatMap((section, position, all) => {
    const taken = Object.values(result.origins).flatMap((origin) =>
      origin.kind === 'profile' && origin.section === position ? origin.property : [],
    );
    const view = sectionView(section, taken);
    // Sizes alone are among the inputs, and need a drawing only where the profile was idealised to get them.
    const isIdealised = view.notes.length > 0 && all.length === 1 && !outline.runOf(result.member);
    return view.totals.length > 0 || isIdealised ? view : [];
  });
  const lines = workedLines(clause, result, digits, Formulas.of(clause.symbols));
  return { inputs, sources: bySource(inputs), sections, lines };
}
