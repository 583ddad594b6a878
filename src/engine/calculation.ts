import type { Dimension } from '../hull/standpoint.js';
import type { Calculation, CaseResult } from '../record/result.js';
import { firstOf, isPlace } from './axes.js';
import type { Setting } from './cases.js';
import { crossCheck } from './cross-check.js';
import type { Leaf, Owner, Task } from './task.js';
import { Trace } from './trace.js';
import type { Allowance } from './work.js';
import type { Worksheet } from './worksheet.js';

/** Works one case again, this time with its steps and origins. */
export function calculationIn(
  task: Task,
  { sheet, settings }: Leaf,
  allowance?: Allowance,
  trace = new Trace(),
): Calculation {
  const { owner } = task;
  crossCheck(sheet);
  return owner.cases.within(settings, () => {
    const traced = task.work(allowance, trace);
    // Those of a typed member are all in the record, with every case.
    if (owner.standpoint) checkSuppliers(owner, trace);
    return describe(task, { sheet: traced, settings }, trace);
  });
}

/** The case as it was first worked: its results, and which of its suppliers' were given instead. */
export function briefOf(task: Task, leaf: Leaf): Calculation {
  const { plan, inputs, owner } = task;
  return owner.cases.within(leaf.settings, () => {
    const origins: Calculation['origins'] = {};
    for (const slot of plan.shown) {
      const given = !slot.definer && leaf.sheet.knows(slot) && inputs.given(slot);
      if (given) origins[slot.name] = given.origin;
    }
    return describe(task, leaf, { values: resultsOf(leaf.sheet), origins, steps: [], sections: undefined });
  });
}

/** The order of the keys is part of the fingerprint. */
function describe(
  { plan, owner, skipped }: Task,
  { sheet, settings }: Leaf,
  { values, origins, steps, sections }: Pick<Trace, 'values' | 'origins' | 'steps' | 'sections'>,
): Calculation {
  const { outcome, utilisation, unmet } = sheet;
  const calculation: Calculation = {
    clause: plan.clause.id,
    edition: skipped ? skipped.edition : plan.edition.record.id,
    outcome,
    utilisation,
    values,
    origins,
    steps,
    criteria: sheet.criteria.slice(),
    surveys: sheet.surveys.slice(),
    warnings: [],
    reason: skipped?.reason ?? reasonOf(sheet),
  };
  if (unmet) calculation.unmet = unmet.logic.tex;
  if (outcome === 'incomplete') {
    calculation.missing = [...sheet.lack.names];
    calculation.needs = sheet.lack.needs.map((need) => ({ ...need }));
  }
  if (sections) calculation.sections = sections;
  if (settings.length > 0) {
    const choices: Record<string, string> = {};
    for (const setting of settings) choices[setting.axis.name] = choiceOf(setting, owner);
    calculation.case = { name: nameOf(settings, owner), choices };
  }
  return calculation;
}

/** Holds against its function each supplier of the present case. Theirs in turn are printed only in a chain. */
function checkSuppliers(owner: Owner, { suppliers }: Trace): void {
  for (const { member, clause, apart } of suppliers) {
    const supplier = owner.member(member).taskFor(clause);
    crossCheck(apart.length === 0 ? supplier.sheet() : owner.cases.within(apart, () => supplier.sheet()));
  }
}

export function caseResult({ sheet, settings }: Leaf, owner: Owner): CaseResult {
  const values = resultsOf(sheet);
  const name = owner.standpoint
    ? owner.cases.within(settings, () => nameOf(settings, owner))
    : nameOf(settings, owner);
  return { name, outcome: sheet.outcome, utilisation: sheet.utilisation, values, reason: reasonOf(sheet) };
}

function resultsOf(sheet: Worksheet): CaseResult['values'] {
  crossCheck(sheet);
  const values: CaseResult['values'] = {};
  for (const slot of sheet.plan.shown) {
    const value = sheet.valueAt(slot);
    if (value !== undefined) values[slot.name] = value;
  }
  return values;
}

export function reasonOf(sheet: Worksheet): string | undefined {
  if (sheet.outcome !== 'incomplete') return sheet.reason;
  let { reason } = sheet.lack;
  for (const { met, label } of sheet.criteria) if (!met) reason += ` "${label}" is not met in any case.`;
  return reason;
}

/** The load cases in the order read, and then the panel, side and face. */
function nameOf(settings: readonly Setting[], owner: Owner): string {
  let name = '';
  let places = 0;
  for (const setting of settings) {
    if (isPlace(setting.axis)) places |= setting.axis.bit;
    else name += `${name && ', '}${choiceOf(setting, owner)}`;
  }
  for (; places !== 0; places &= places - 1)
    for (const setting of settings)
      if (setting.axis.position === firstOf(places)) name += `${name && ', '}${choiceOf(setting, owner)}`;
  return name;
}

function choiceOf({ axis, index }: Setting, owner: Owner): string {
  return (isPlace(axis) ? owner.choicesOf(axis.name as Dimension) : axis.choices)[index] ?? '';
}
