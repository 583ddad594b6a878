import type { Given } from '../design/design.js';
import { crossCheck } from '../engine/cross-check.js';
import type { Value } from '../formula/syntax.js';
import { evaluate } from '../formula/evaluate.js';
import type { Edition } from '../library/edition.js';
import type { Plot } from '../record/clause.js';
import type { Result } from '../record/result.js';
import type { Subject } from '../engine/subject.js';

const POINTS = 60;

/** Works a clause again along each of its plots' paths, for one member in its governing case. */
export function plotsOf(edition: Edition, result: Result, subject: Subject): Plot[] {
  const { cases } = subject;
  const task = subject.taskFor(result.clause);
  const inItsCase = <Answer>(work: () => Answer): Answer =>
    cases.apart(() => cases.within(task.recorded ?? [], work));
  return edition.parts.flatMap(({ logic }, block): Plot | [] => {
    if (logic.type !== 'plot') return [];
    const read = (name: string): Value | undefined => {
      const slot = task.plan.byName.get(name);
      return result.values[name] ?? inItsCase(() => slot && task.inputs.given(slot)?.value);
    };
    const corners = logic.through.map((corner) => corner.map((part) => Number(evaluate(part, { read }))));
    if (corners.flat().some(Number.isNaN)) return [];
    const points = along(corners).map((at) => {
      const moved = logic.along.map((name, axis): [string, Given] => [
        name,
        { value: at[axis] ?? 0, origin: { kind: 'argument' } },
      ]);
      const variant = subject.with(new Map(moved)).taskFor(result.clause);
      const sheet = inItsCase(() => variant.sweep(() => variant.work()))?.sheet;
      if (sheet) crossCheck(sheet);
      const usable = sheet?.outcome !== 'out-of-range' && sheet?.outcome !== 'not-applicable';
      const values = logic.of.map((name) => sheet?.valueOfName(name));
      return { at, values: values.map((value) => (usable && typeof value === 'number' ? value : null)) };
    });
    return { block, member: result.member, case: result.case?.name, points };
  });
}

/** Points spread over the legs of a path. Each leg keeps both of its ends. */
function along(corners: number[][]): number[][] {
  const steps = Math.ceil(POINTS / (corners.length - 1));
  return corners.slice(1).flatMap((end, leg) =>
    Array.from({ length: steps + 1 }, (_, step) =>
      end.map((to, axis) => {
        const from = corners[leg]?.[axis] ?? to;
        return step === steps ? to : from + ((to - from) * step) / steps;
      }),
    ),
  );
}
