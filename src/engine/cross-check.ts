import type { Results, Rule } from '../clause.js';
import { valueIn } from '../formula/cells.js';
import { holds, NOISE } from '../formula/compare.js';
import { NamedSlots, OutOfRange } from '../formula/evaluate.js';
import type { Scalar, Value } from '../formula/syntax.js';
import { InputError, Refusal } from '../input/problems.js';
import { besideClause } from '../library/clause.js';
import { rememberingFor } from '../runtime/memo.js';
import { messageOf } from '../runtime/system-error.js';
import type { Plan, Slot } from './plan.js';

/**
 * What the printed formulas gave.
 * @internal
 */
interface Printed {
  plan: Plan;
  checked: boolean;
  valueAt(slot: Slot): Value | undefined;
  peek(slot: Slot): Value | undefined;
}

/** A clause's function and its printed formulas disagree, so neither can be trusted. */
export class MismatchError extends InputError {
  override readonly name = 'MismatchError';
}

/**
 * Holds every value that the printed formulas gave against the function's.
 * @internal
 */
export function crossCheck(sheet: Printed): void {
  if (sheet.checked) return;
  const { plan } = sheet;
  let results: Results | undefined;
  for (const slot of plan.steps) {
    const { name, definer } = slot;
    const printed = sheet.valueAt(slot);
    if (printed === undefined) continue;
    const computed = (results ??= callFunction(sheet))[name];
    if (agree(printed, computed) || (printed === 0 && isResidue(computed, sheet))) continue;
    const { clause, edition } = plan;
    const place = edition.parts.find(({ logic }) => logic === definer)?.place;
    const message = `${name} is ${String(printed)} as printed, but ${clause.calculation}() gives ${computed ?? 'nothing'}`;
    throw new MismatchError([
      { place: place ?? { kind: 'file', file: clause.file }, message: `${message} ${circumstances(sheet)}.` },
    ]);
  }
  sheet.checked = true;
}

/** @internal */
export function callFunction(sheet: Printed): Results {
  const { plan } = sheet;
  const { clause } = plan;
  const { argumentOf, rule } = callerOf(plan);
  const values = new Array<Value | undefined>(plan.inputs.length);
  let at = 0;
  for (const slot of plan.inputs) values[at++] = sheet.peek(slot);
  const inputs = argumentOf(values);
  try {
    return clause.calculate?.(inputs, rule) ?? {};
  } catch (error) {
    const message = `${clause.calculation}() failed ${circumstances(sheet)}: ${messageOf(error)}`;
    throw new MismatchError([{ place: { kind: 'file', file: besideClause(clause, '.ts') }, message }]);
  }
}

type ArgumentOf = (values: (Value | undefined)[]) => Record<string, Value | undefined>;

const callerOf = rememberingFor((plan: Plan) => {
  // An object literal is many times quicker to make than one that is filled in key by key.
  const literal = plan.inputs.map(({ name }, index) => `${JSON.stringify(name)}: values[${index}]`).join();
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- only the names go in, each as a JSON string
  return { argumentOf: new Function('values', `return { ${literal} };`) as ArgumentOf, rule: ruleOf(plan) };
});

function ruleOf({ clause, edition, tables, names }: Plan): Rule {
  return {
    since(date) {
      if (!clause.editions.some(({ from }) => from === date))
        throw new Refusal(`no edition starts on "${date}".`);
      return edition.from >= date;
    },
    lookup<Row>(id: string, keys: Results): Row {
      const reader = tables.find(({ table }) => table.id === id);
      if (!reader) throw new Refusal(`this edition has no table "${id}".`);
      const row: Results = {};
      try {
        const found = reader.find(
          new NamedSlots(names, { read: (name) => (Number.isNaN(keys[name]) ? undefined : keys[name]) }),
        );
        found?.cells.forEach(
          (cell, index) => (row[reader.table.gives[index] ?? ''] = valueIn(cell) as Scalar),
        );
      } catch (error) {
        // The printed formulas report this. If they do find a row, the missing values show as a mismatch.
        if (!(error instanceof OutOfRange)) throw error;
      }
      return row as Row;
    },
  };
}

function agree(printed: Value | undefined, computed: unknown): boolean {
  if (typeof printed === 'object') return String(printed) === String(computed);
  if (typeof printed !== 'number' || typeof computed !== 'number') return printed === computed;
  return (
    Number.isFinite(computed) && (holds(printed, '=', computed) || Math.abs(printed - computed) <= NOISE)
  );
}

/** The printed formula takes what is left of cancelling terms as zero. A function may go on to multiply it. */
function isResidue(computed: unknown, sheet: Printed): boolean {
  const values = sheet.plan.slots.flatMap((slot) => sheet.valueAt(slot));
  const largest = Math.max(...values.map((value) => Math.abs(Number(value)) || 0));
  return typeof computed === 'number' && Math.abs(computed) <= 1e-11 * largest;
}

function circumstances(sheet: Printed): string {
  const { plan } = sheet;
  const inputs = plan.inputs.flatMap((slot) =>
    sheet.valueAt(slot) === undefined ? [] : `${slot.name} = ${String(sheet.valueAt(slot))}`,
  );
  return `in the ${plan.edition.record.id} edition, for ${inputs.join(', ')}`;
}
