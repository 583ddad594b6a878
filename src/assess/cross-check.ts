import type { Results, Rule } from '../clause.js';
import { holds } from '../formula/compare.js';
import { OutOfRange } from '../formula/evaluate.js';
import type { Value } from '../formula/syntax.js';
import { InputError, Refusal } from '../input/problems.js';
import { besideClause, type Clause } from '../library/clause.js';
import type { Edition } from '../library/edition.js';
import { lookUp } from '../library/table.js';
import { messageOf } from '../system-error.js';
import { objectOf } from './draft.js';

/** What the printed formulas gave. */
interface Worked {
  clause: Clause;
  edition: Edition;
  values: ReadonlyMap<string, Value>;
  peek(name: string): Value | undefined;
}

/** A clause's function and its printed formulas disagree, so neither can be trusted. */
export class MismatchError extends InputError {
  override readonly name = 'MismatchError';
}

/** A difference of near-equal terms has no relative accuracy, so this much is always allowed. */
const NOISE = 1e-10;

/** Holds every value that the printed formulas gave against the function's. */
export function crossCheck(worked: Worked): void {
  const { clause, edition, values } = worked;
  let results: Results | undefined;
  for (const [name, printed] of values) {
    if (!edition.definers.has(name)) continue;
    const computed = (results ??= callFunction(worked))[name];
    if (agree(printed, computed) || (printed === 0 && isResidue(computed, values))) continue;
    const place = edition.parts.find(({ logic }) => logic === edition.definers.get(name))?.place;
    const message = `${name} is ${String(printed)} as printed, but ${clause.calculation}() gives ${computed ?? 'nothing'}`;
    throw new MismatchError([
      {
        place: place ?? { kind: 'file', file: clause.file },
        message: `${message} ${circumstances(worked)}.`,
      },
    ]);
  }
}

const rules = new WeakMap<Edition, Rule>();

export function callFunction(worked: Worked): Results {
  const { clause, edition } = worked;
  const inputs: Record<string, Value | undefined> = {};
  for (const { name } of edition.inputs) inputs[name] = worked.peek(name);
  const rule = rules.get(edition) ?? ruleFor(clause, edition);
  rules.set(edition, rule);
  try {
    return clause.calculate?.(inputs, rule) ?? {};
  } catch (error) {
    const message = `${clause.calculation}() failed ${circumstances(worked)}: ${messageOf(error)}`;
    throw new MismatchError([{ place: { kind: 'file', file: besideClause(clause, '.ts') }, message }]);
  }
}

function ruleFor(clause: Clause, edition: Edition): Rule {
  const tables = edition.parts.flatMap(({ logic }) => (logic.type === 'table' ? logic.table : []));
  return {
    since(date) {
      if (!clause.editions.some(({ from }) => from === date))
        throw new Refusal(`no edition starts on "${date}".`);
      return edition.from >= date;
    },
    lookup<Row>(id: string, keys: Results): Row {
      const table = tables.find((each) => each.id === id);
      if (!table) throw new Refusal(`this edition has no table "${id}".`);
      try {
        const read = (name: string): Value | undefined => (Number.isNaN(keys[name]) ? undefined : keys[name]);
        return objectOf(lookUp(table, { read })?.values ?? new Map()) as Row;
      } catch (error) {
        // The printed formulas report this. If they do find a row, the missing values show as a mismatch.
        if (error instanceof OutOfRange) return {} as Row;
        throw error;
      }
    },
  };
}

function agree(printed: Value, computed: unknown): boolean {
  if (typeof printed !== 'number' || typeof computed !== 'number') return printed === computed;
  return (
    Number.isFinite(computed) && (holds(printed, '=', computed) || Math.abs(printed - computed) <= NOISE)
  );
}

/** The printed formula takes what is left of cancelling terms as zero. A function may go on to multiply it. */
function isResidue(computed: unknown, values: ReadonlyMap<string, Value>): boolean {
  const largest = Math.max(...[...values.values()].flat().map((value) => Math.abs(Number(value)) || 0));
  return typeof computed === 'number' && Math.abs(computed) <= 1e-11 * largest;
}

function circumstances({ edition, values }: Worked): string {
  const inputs = edition.inputs.flatMap(({ name }) =>
    values.has(name) ? `${name} = ${String(values.get(name))}` : [],
  );
  return `in the ${edition.record.id} edition, for ${inputs.join(', ')}`;
}
