import { gapKey, type Gap } from '../record/not-checked.js';
import { needsAttention, type Calculation, type CaseResult, type Need } from '../record/result.js';
import { isPlace } from './axes.js';
import { briefOf, calculationIn, caseResult, reasonOf } from './calculation.js';
import type { Setting, Turn } from './cases.js';
import { crossCheck } from './cross-check.js';
import { needKey, type Lack } from './missing.js';
import { leafOf, worseOf, type Leaf, type Task } from './task.js';
import { warningsOf } from './warnings.js';
import type { Allowance } from './work.js';
import type { Worksheet } from './worksheet.js';

/** The case of a task that governs, with what all the others have to say. */
export class Envelope {
  private governing: Leaf | undefined = undefined;
  private surveys: Set<number> | undefined = undefined;
  /** One that only reports another case has that case's reason. */
  private warnings: Map<string, string | undefined> | undefined = undefined;
  private gaps: Map<Gap, string> | undefined = undefined;
  private needs: Map<string, Need> | undefined = undefined;
  /** Most cases say what the one before them said. */
  private lastReason: string | undefined = undefined;
  private lastLack: Lack | undefined = undefined;

  constructor(private readonly task: Task) {}

  add(sheet: Worksheet, settings: readonly Setting[], warnings: readonly string[]): void {
    this.governing = worseOf(this.governing, sheet, settings);
    for (const survey of sheet.surveys) (this.surveys ??= new Set()).add(survey);
    for (const warning of warnings) (this.warnings ??= new Map()).set(warning, undefined);
    const reason = needsAttention(sheet.outcome) && reasonOf(sheet);
    if (reason && reason !== this.lastReason)
      (this.warnings ??= new Map()).set(
        `Another case is ${sheet.outcome}. ${reason}`,
        (this.lastReason = reason),
      );
    if (sheet.outcome === 'incomplete' && sheet.lack !== this.lastLack)
      for (const need of (this.lastLack = sheet.lack).ownNeeds)
        (this.needs ??= new Map()).set(needKey(need), { ...need });
    if (!sheet.gaps) return;
    this.gaps ??= new Map();
    for (const gap of sheet.gaps) if (!this.gaps.has(gap)) this.gaps.set(gap, gapKey(gap));
  }

  /** As the record has it. */
  calculation(allowance?: Allowance, isBrief = false): Calculation {
    const { task, governing, gaps } = this;
    if (!governing) throw new TypeError('An envelope has at least one case.');
    const { outcome } = governing.sheet;
    const calculation =
      isBrief && outcome !== 'fail' && outcome !== 'survey'
        ? briefOf(task, governing)
        : calculationIn(task, governing, allowance);
    for (const need of calculation.needs ?? []) this.needs?.delete(needKey(need));
    if (this.needs?.size) calculation.needs = [...(calculation.needs ?? []), ...this.needs.values()];
    calculation.surveys = [...(this.surveys ?? [])].sort((a, b) => a - b);
    for (const [warning, reason] of this.warnings ?? [])
      if (!reason || reason !== calculation.reason) calculation.warnings.push(warning);
    if (gaps)
      calculation.not_checked = [...new Map([...gaps].map(([gap, key]) => [key, { ...gap }])).values()];
    task.recorded = governing.settings;
    return calculation;
  }
}

/**
 * Works a task in every case. A typed member lists all its cases. A drawn one has thousands, and lists the worst
 * for each choice of the first load case that it read.
 */
export function calculationOf(task: Task, allowance?: Allowance, isBrief = false): Calculation {
  const { owner } = task;
  const envelope = new Envelope(task);
  const worst: (Leaf | undefined)[] = [];
  const listed: CaseResult[] = [];
  let count = 0;
  owner.cases.sweep((turns) => {
    const sheet = allowance ? task.work(allowance) : task.sheet();
    envelope.add(sheet, turns, warningsOf(task, sheet));
    if (turns.length === 0 || isMetAgain(sheet, turns)) return;
    if (!owner.standpoint) {
      if (isBrief) crossCheck(sheet);
      else listed.push(caseResult(leafOf(sheet, turns), owner));
    } else if (!isBrief && sheet.outcome !== 'not-applicable') {
      const group = turns.find(({ axis }) => !isPlace(axis))?.position ?? 0;
      worst[group] = worseOf(worst[group], sheet, turns);
      count += 1;
    }
  });
  const calculation = envelope.calculation(allowance, isBrief);
  if (isBrief || !calculation.case) return calculation;
  calculation.cases = [...listed, ...worst.flatMap((leaf) => (leaf ? caseResult(leaf, owner) : []))];
  if (owner.standpoint) calculation.case_count = count;
  return calculation;
}

/** An axis that the sheet did not read has turned. */
function isMetAgain({ axes }: Worksheet, turns: readonly Turn[]): boolean {
  for (const { axis, position } of turns) if (position > 0 && !(axes & axis.bit)) return true;
  return false;
}

/** The outcome of the case that governs, with no working. */
export function judgementOf(task: Task): Pick<Calculation, 'outcome' | 'utilisation'> & { warned: boolean } {
  let warned = false;
  const governing = task.sweep(() => {
    const sheet = task.work();
    warned ||= warningsOf(task, sheet).length > 0;
    return sheet;
  });
  return {
    outcome: governing?.sheet.outcome ?? 'incomplete',
    utilisation: governing?.sheet.utilisation ?? null,
    warned,
  };
}
