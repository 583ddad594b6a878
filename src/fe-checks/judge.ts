import type { Design, Given, Givens } from '../design/design.js';
import type { Check, FeModel } from '../design/fe-model.js';
import { conversionFactor } from '../input/units.js';
import { judgementOf } from '../engine/envelope.js';
import { Subject } from '../engine/subject.js';
import { SHIP } from '../library/header.js';
import { withUnit } from '../record/wording.js';

export type Judgement = ReturnType<typeof judgementOf>;

const NOWHERE = { kind: 'argument' } as const;

/** Gives a row's three stresses in the units of the clause. */
export function stressReader({ table, unit }: FeModel, { clause }: Check): (row: number) => number[] {
  const factors = clause.elements.stresses.map((name) =>
    conversionFactor(unit, clause.symbols.get(name)?.unit),
  );
  return (row) => factors.map((factor, component) => factor * table.stress(row, component));
}

/** A row's stresses as the inputs of a member, each with its line in the file. */
export function stressInputs(model: FeModel, check: Check, row: number): [string, Given][] {
  const place = { ...model.table.placeOf(row), file: model.file };
  return stressReader(
    model,
    check,
  )(row).map((value, component) => {
    const read = model.table.stress(row, component);
    const written = withUnit(String(Number(read.toPrecision(14))), model.unit);
    const origin = read === value ? place : { ...place, written };
    return [check.clause.elements.stresses[component] ?? '', { value, origin }];
  });
}

/** Works a clause for the elements that share `inputs`, each as a member is worked. */
export function judgeOf(
  { catalogue: { library, keyOf }, ship, particulars }: Design,
  { kind, clause: { id, elements } }: Check,
  inputs: Givens,
): (stresses: readonly number[]) => Judgement {
  const assessment = { library, keyOf, dates: ship, shipType: ship.type };
  const parent = new Subject(assessment, { kinds: [SHIP], inputs: particulars });
  const shared = new Subject(assessment, { kinds: [kind], inputs, parent });
  const own = new Map(elements.stresses.map((name) => [name, { value: 0, origin: NOWHERE }]));
  const components = [...own.values()];
  return (stresses) => {
    components.forEach((given, component) => (given.value = stresses[component] ?? NaN));
    return judgementOf(shared.with(own).taskFor(id));
  };
}
