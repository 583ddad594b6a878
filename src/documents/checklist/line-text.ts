import type { Scalar } from '../../formula/syntax.js';
import type { ChecklistLine, Measure } from '../../record/checklist.js';
import { exact, rounded, utilisationText } from '../../record/digits.js';
import { needsAttention } from '../../record/result.js';
import { titleOf, withUnit } from '../../record/wording.js';

export const HOW_TO_FILL = [
  'Enter the worst reading, in the unit of the line, then accept or reject. A line is accepted only when it has both, or “accept” alone where there is nothing to measure. A blank stays open.',
  'Each limit holds with every other value as designed, and is rounded to the safe side. It covers the clauses assessed, and no others: a departure from the approved drawing still needs agreement.',
  'A line keeps its number when other members come and go, so numbers may skip.',
];

export const LEAST_MARGIN =
  'No member has less margin under this clause, or its utilisation is 0.95 or more.';

/** The words of one line, which the PDF, the workbook and the as-built report share. */
export interface LineText {
  /** Empty where there is nothing to measure, as are the limits. */
  designed: string;
  limits: { words: string; value: string }[];
  utilisation: string;
  cautions: string[];
}

export function lineText(line: ChecklistLine): LineText {
  const { measure, utilisation } = line;
  return {
    designed: measure ? designedText(measure) : '',
    limits: measure ? limitsText(measure) : [],
    utilisation: utilisationText(utilisation),
    cautions: cautionsOn(line),
  };
}

/** A net value says so wherever it stands. */
export function measureText(value: Scalar, { unit, basis }: Measure): string {
  const text = typeof value === 'number' ? withUnit(exact(value), unit) : value;
  return basis === 'net' ? `${text} net` : text;
}

export function designedValue({ designed, worked }: Measure): Scalar | undefined {
  return worked && typeof designed === 'number' ? Number(rounded(designed)) : designed;
}

function designedText(measure: Measure): string {
  const designed = designedValue(measure);
  return designed === undefined ? 'Not given' : measureText(designed, measure);
}

function limitsText(measure: Measure): LineText['limits'] {
  const { least, greatest, acceptable, least_choice, unattainable } = measure;
  if (unattainable) return [{ words: 'No acceptable value was found', value: '' }];
  if (least_choice) return [{ words: 'at least', value: least_choice }];
  if (acceptable) return [{ words: acceptable.length > 1 ? 'one of' : 'only', value: acceptable.join(', ') }];
  const limits = [
    ...(least === undefined ? [] : [{ words: 'at least', value: measureText(least, measure) }]),
    ...(greatest === undefined ? [] : [{ words: 'at most', value: measureText(greatest, measure) }]),
  ];
  return limits.length > 0 ? limits : [{ words: 'No limit of its own: go by the drawing', value: '' }];
}

function cautionsOn({ measure, outcome, member }: ChecklistLine): string[] {
  const cautions: string[] = [];
  if (needsAttention(outcome))
    cautions.push(`As designed: ${titleOf(outcome).toLowerCase()}. See the submission.`);
  if (measure?.basis === 'net')
    cautions.push(
      'Net values, not what a gauge shows. Deduct for corrosion as the clause does, and enter the net value.',
    );
  if (measure && measure.holder !== member)
    cautions.push(`The value belongs to ${measure.holder === 'ship' ? 'the ship' : measure.holder}.`);
  return cautions;
}
