import type { Calculation } from '../record/result.js';
import { PLACE_AXES } from './axes.js';
import type { Setting } from './cases.js';
import { calculationOf, Envelope } from './envelope.js';
import { hasCriteria } from './plan.js';
import type { Listener, Owner, Task } from './task.js';
import { warningsOf } from './warnings.js';
import type { Allowance } from './work.js';
import type { Worksheet } from './worksheet.js';

/** A missing tank is reported by the clauses that needed it, and not again by each of their suppliers. */
const OWN_FACE = [{ axis: PLACE_AXES.face, index: 0 }];

export function calculate(
  task: Task,
  allowance = allowanceFor(task),
  settings: readonly Setting[] = [],
  isBrief = false,
): Calculation {
  const { cases } = task.owner;
  return cases.apart(() => cases.within(settings, () => calculationOf(task, allowance, isBrief)));
}

export function allowanceFor({ plan, owner }: Task): Allowance | undefined {
  return plan.clause.added_to?.includes(owner.kinds?.[0] ?? '') ? 'missing' : undefined;
}

/** Puts these clauses in the record for a member, with the suppliers that they relied on. */
export function report(member: Owner, clauses: readonly string[]): void {
  const selected = clauses.map((id) => member.taskFor(id));
  for (const task of selected) record(task);
  const relied = new Set(selected);
  const follow = (task: Task): void => {
    for (const supplier of task.relied) {
      if (relied.has(supplier)) continue;
      relied.add(supplier);
      if (!supplier.listener) record(supplier, supplier.owner.lacksBeyond ? OWN_FACE : []);
      follow(supplier);
    }
  };
  selected.forEach(follow);

  const passedOver = new Set([...relied].flatMap((task) => task.passedOver));
  for (const task of passedOver) {
    for (const supplier of [...task.relied, ...task.passedOver]) passedOver.add(supplier);
    if (hasCriteria(task.plan) && !isRecorded(task)) recordCriteria(task);
  }
}

function isRecorded({ owner, plan }: Task): boolean {
  return owner.reported.has(plan.clause.id);
}

function record(task: Task, settings: readonly Setting[] = []): void {
  if (!task.isPartlyRecorded && isRecorded(task)) return;
  task.isPartlyRecorded = false;
  task.owner.reported.set(
    task.plan.clause.id,
    calculate(task, allowanceFor(task), settings, task.owner.isBrief),
  );
}

/** A supplier that could not give its result may still have a criterion that fails. */
function recordCriteria(task: Task): void {
  const calculation = calculate(task, 'range');
  calculation.not_checked ??= [];
  task.owner.reported.set(task.plan.clause.id, calculation);
  task.isPartlyRecorded = true;
}

/**
 * A strake has too many cases for each supplier to be a result of its own. One is recorded where it has a
 * criterion, a warning or the like, and the others are shown in the chains of the results that govern.
 */
export class SupplierListener implements Listener {
  private envelope: Envelope | undefined = undefined;

  constructor(private readonly task: Task) {}

  hear(sheet: Worksheet): void {
    const { isWorked, criteria, surveys, gaps } = sheet;
    if (!isWorked) return;
    const { task } = this;
    const { cases } = task.owner;
    const { read } = cases;
    const warnings = warningsOf(task, sheet);
    cases.read = read;
    if (warnings.length + criteria.length + surveys.length === 0 && !gaps) return;
    (this.envelope ??= new Envelope(task)).add(sheet, cases.settings(sheet.axes), warnings);
  }

  calculation(): Calculation | undefined {
    const { envelope, task } = this;
    return envelope && task.owner.cases.apart(() => envelope.calculation(undefined, task.owner.isBrief));
  }
}

export function reportSuppliers(tasks: readonly Task[]): void {
  for (const task of tasks) {
    const calculation = !isRecorded(task) && task.listener?.calculation();
    if (calculation) task.owner.reported.set(task.plan.clause.id, calculation);
  }
}
