import type { Results, Rule } from '../clause.js';
import { holds } from '../formula/compare.js';
import { OutOfRange } from '../formula/evaluate.js';
import type { Value } from '../formula/syntax.js';
import { InputError, Refusal } from '../input/problems.js';
import { besideClause, type Clause } from '../library/clause.js';
import type { Edition } from '../library/edition.js';
import { lookUp } from '../library/table.js';
import { messageOf } from '../system-error.js';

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
  const steps = [...values].filter(([name]) => edition.definers.has(name));
  if (steps.length === 0) return;
  const results = callFunction(worked);
  for (const [name, printed] of steps) {
    const computed = results[name];
    if (agree(printed, computed)) continue;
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

export function callFunction(worked: Worked): Results {
  const { clause, edition } = worked;
  const inputs = Object.fromEntries(edition.inputs.map(({ name }) => [name, worked.peek(name)]));
  try {
    return clause.calculate?.(inputs, ruleFor(clause, edition)) ?? {};
  } catch (error) {
    const message = `${clause.calculation}() failed ${circumstances(worked)}: ${messageOf(error)}`;
    throw new MismatchError([{ place: { kind: 'file', file: besideClause(clause, '.ts') }, message }]);
  }
}

function ruleFor(clause: Clause, edition: Edition): Rule {
  return {
    since(date) {
      if (!clause.editions.some(({ from }) => from === date))
        throw new Refusal(`no edition starts on "${date}".`);
      return edition.from >= date;
    },
    lookup<Row>(id: string, keys: Results): Row {
      const definer = [...edition.definers.values()].find(
        (each) => each.type === 'table' && each.table.id === id,
      );
      if (definer?.type !== 'table') throw new Refusal(`this edition has no table "${id}".`);
      try {
        const read = (name: string): Value | undefined => (Number.isNaN(keys[name]) ? undefined : keys[name]);
        return Object.fromEntries(lookUp(definer.table, { read })?.values ?? []) as Row;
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

function circumstances({ edition, values }: Worked): string {
  const inputs = edition.inputs.flatMap(({ name }) =>
    values.has(name) ? `${name} = ${String(values.get(name))}` : [],
  );
  return `in the ${edition.record.id} edition, for ${inputs.join(', ')}`;
}
