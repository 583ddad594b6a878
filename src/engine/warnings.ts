import type { Given } from '../design/design.js';
import { holds } from '../formula/compare.js';
import type { Formula } from '../formula/compile.js';
import { OutOfRange } from '../formula/evaluate.js';
import type { Value } from '../formula/syntax.js';
import { QUOTED_VALUE } from '../library/part.js';
import { PROFILE } from '../library/profile-inputs.js';
import { isSupplied, type Link, type SymbolSpec } from '../library/symbol.js';
import { exact, rounded } from '../record/digits.js';
import { withUnit } from '../record/wording.js';
import { drawnValue } from './from-drawing.js';
import { offerOf } from './from-profile.js';
import type { Slot } from './plan.js';
import type { Override, Task } from './task.js';
import { Trace } from './trace.js';
import { Worksheet } from './worksheet.js';

/** A value that was read off another program's drawing is as good as ours within this much. */
const AS_DRAWN = 0.005;

/** The warnings of the present case: the clause's own, and those on what the designer gave in place of a worked value. */
export function warningsOf(task: Task, sheet: Worksheet): readonly string[] {
  const { plan, inputs, skipped } = task;
  if (skipped) return sheet.warnings;
  let { warnings } = sheet;
  for (const { when, message } of plan.warnings)
    if (mayHold(when, sheet)) warnings = [...warnings, quoted(message, sheet)];
  for (const override of inputs.overrides) {
    if (!sheet.knows(override.slot)) continue;
    const found = override.warnings ?? objectionsTo(override, task);
    if (found.length > 0) warnings = [...warnings, ...found];
  }
  return warnings;
}

function objectionsTo(override: Override, task: Task): readonly string[] {
  const { plan, owner, inputs } = task;
  const { slot } = override;
  const { name, link, section, each } = slot.symbol;
  const { read } = owner.cases;
  owner.cases.read = 0;
  const given = inputs.given(slot);
  const drawn =
    given && slot.symbol.drawn && drawnValue(owner, new Worksheet(plan, inputs, new Trace()), slot);
  const found = given && [
    drawn
      ? againstDrawing(slot.symbol, given, drawn)
      : link && againstSupplier(task, slot.symbol, link, given),
    section && owner.given(PROFILE) && againstProfile(task, slot, given),
    // A design that names a load case is checked for that one alone, which must not pass unremarked.
    each &&
      owner.kinds &&
      `Only the given ${name}, ${String(given.value)}, was worked. Leave it out to work every one.`,
  ];
  const warnings = (found ?? []).filter((warning): warning is string => !!warning);
  if (owner.cases.read === 0) override.warnings = warnings;
  owner.cases.read |= read;
  return warnings;
}

function mayHold(when: Formula | undefined, sheet: Worksheet): boolean {
  try {
    return !when || sheet.onKnown(() => when.work(sheet)) === 1;
  } catch (error) {
    if (error instanceof OutOfRange) return true;
    throw error;
  }
}

function quoted(message: string, sheet: Worksheet): string {
  return message.replace(QUOTED_VALUE, (_, name: string) => {
    const value = sheet.onKnown(() => sheet.read(name));
    return typeof value === 'number'
      ? withUnit(rounded(value), sheet.plan.clause.symbols.get(name)?.unit)
      : String(value ?? '(not worked)');
  });
}

/** The supplier is worked all the same, so that a given value hides none of its criteria. */
function againstSupplier(task: Task, symbol: SymbolSpec, link: Link, given: Given): string | undefined {
  const { owner, relied, passedOver } = task;
  if (symbol.list || !isSupplied(symbol, owner.kinds, owner.standpoint !== undefined)) return undefined;
  const supplier = owner.taskFor(link.clause);
  let source: Worksheet | undefined;
  owner.cases.sweep((turns) => {
    const sheet = supplier.sheet();
    source = turns.length === 0 ? sheet : undefined;
    return false;
  });
  source ??= supplier.governing();
  if (!source || source.outcome === 'not-applicable') return undefined;
  const computed = source.valueOfName(link.name);
  const isWorked = computed !== undefined && source.isWorked;
  const tasks = isWorked ? relied : passedOver;
  if (!tasks.includes(supplier)) tasks.push(supplier);
  const complaint = isWorked && objection(symbol, given.value, computed);
  return complaint ? `The given ${symbol.name}, ${complaint} that ${link.clause} gives.` : undefined;
}

function againstProfile(task: Task, slot: Slot, given: Given): string | undefined {
  const { symbol, name } = slot;
  const unchecked = `The given ${name} was not held against the profile`;
  try {
    // A sheet of its own, so that what it reads and misses leaves the result alone.
    const offer = offerOf(task, new Worksheet(task.plan, task.inputs, new Trace()), slot);
    if ('remark' in offer) return `${unchecked}: ${offer.remark.replace(/^or /, 'that needs ')}.`;
    const complaint = objection({ ...symbol, onerous: symbol.onerous ?? 'lower' }, given.value, offer.value);
    return complaint && `The given ${name}, ${complaint} that ${offer.section.profile} gives.`;
  } catch (error) {
    if (error instanceof OutOfRange) return `${unchecked}. ${error.message}`;
    throw error;
  }
}

function againstDrawing(symbol: SymbolSpec, { value }: Given, drawn: Value): string | undefined {
  if (Math.abs(Number(value) - Number(drawn)) <= AS_DRAWN * Math.abs(Number(drawn))) return undefined;
  const complaint = objection(symbol, value, drawn);
  return complaint && `The given ${symbol.name}, ${complaint} that the drawing gives.`;
}

function objection({ onerous, unit }: SymbolSpec, given: Value, computed: Value): string | undefined {
  if (typeof given !== 'number' || typeof computed !== 'number')
    return given === computed ? undefined : `${String(given)}, differs from the ${String(computed)}`;
  const milder =
    onerous === 'magnitude'
      ? holds(Math.abs(given), '<', Math.abs(computed))
      : holds(given, onerous === 'higher' ? '<' : onerous ? '>' : '!=', computed);
  if (!milder) return undefined;
  const shown = Number(rounded(computed)) === given ? exact(computed) : rounded(computed);
  return `${withUnit(exact(given), unit)}, ${onerous ? 'is less onerous than' : 'differs from'} the ${withUnit(shown, unit)}`;
}
