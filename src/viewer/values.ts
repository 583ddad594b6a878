import { figure } from '../documents/render.js';
import { originText } from '../documents/submission/origins.js';
import type { Outline } from '../documents/submission/outline.js';
import type { SymbolRecord } from '../record/clause.js';
import { exact, type Digits } from '../record/digits.js';
import type { AssessmentRecord } from '../record/record.js';
import { isGiven, type CaseResult, type Result } from '../record/result.js';
import { withUnit } from '../record/wording.js';
import type { ValueView } from './review.js';
import type { Rules } from './rules.js';
import { Suppliers } from './suppliers.js';

/** Puts the values of results in words, and lists those that read the same once. */
export class Values {
  readonly views: ValueView[] = [];
  /** The last view with each name, text and source. */
  private readonly latest = new Map<string, number>();
  private readonly suppliers: Suppliers;

  constructor(record: AssessmentRecord, outline: Outline) {
    this.suppliers = new Suppliers(record, outline);
  }

  /** Their positions in `views`. `cases` are those of the result that apply. */
  of(result: Result, cases: readonly CaseResult[], rules: Rules, digits: Digits): number[] {
    const positions: number[] = [];
    for (const symbol of rules.clause.symbols) {
      const { name, unit } = symbol;
      const value = result.values[name];
      const origin = result.origins[name];
      if (value === undefined || !origin) continue;
      const printed = digits.of(name, value);
      const whole = typeof value === 'number' ? exact(value) : printed;
      const overridden = symbol.from && isGiven(origin);
      const view: ValueView = {
        name,
        text: withUnit(figure(printed), unit),
        origin: `${overridden ? 'Given, not calculated: ' : ''}${originText(origin)}`,
        unrounded: whole === printed || Number(whole) === Number(printed) ? undefined : figure(whole),
        rule: rules.ofValue(name, result),
        supplier: this.suppliers.of(name, result),
        byCase: byCase(symbol, cases, digits),
      };
      positions.push(this.positionOf(view));
    }
    return positions;
  }

  private positionOf(view: ValueView): number {
    const key = `${view.name} ${view.text} ${view.supplier?.result ?? view.origin}`;
    const known = this.latest.get(key);
    if (known !== undefined && isAlike(view, this.views[known])) return known;
    this.latest.set(key, this.views.length);
    return this.views.push(view) - 1;
  }
}

function isAlike(a: ValueView, b?: ValueView): boolean {
  return (
    a.origin === b?.origin &&
    a.unrounded === b.unrounded &&
    a.rule === b.rule &&
    a.supplier?.name === b.supplier?.name &&
    a.supplier?.otherCase === b.supplier?.otherCase &&
    a.byCase?.join() === b.byCase?.join()
  );
}

/** Undefined where it reads the same in every case. */
function byCase({ name }: SymbolRecord, cases: readonly CaseResult[], digits: Digits): string[] | undefined {
  const first = cases[0]?.values[name];
  if (cases.every(({ values }) => values[name] === first)) return undefined;
  const texts = cases.map(({ values: { [name]: value } }) =>
    value === undefined ? '–' : figure(digits.of(name, value)),
  );
  return texts.some((text) => text !== texts[0]) ? texts : undefined;
}
