import { expect, test } from 'vitest';
import { valuesOf } from '../../src/design/design.js';
import { crossCheck } from '../../src/engine/cross-check.js';
import { planOf } from '../../src/engine/plan.js';
import { work } from '../../src/engine/work.js';
import { Worksheet } from '../../src/engine/worksheet.js';
import { Problems } from '../../src/input/problems.js';
import { readCases, runCase } from '../../src/lint/cases.js';
import { Scatter } from '../../src/lint/points.js';
import { library } from '../support/midship.js';

const SAMPLES = 20;

/** A function gets only what the formulas read, as it does where the inputs come from suppliers or a drawing. */
function inputsAt(point, lacking) {
  return {
    peek: () => undefined,
    fetch(sheet, slot) {
      const value = point[slot.name] ?? (slot.symbol.each ? slot.symbol.choices[0] : undefined);
      if (slot.name === lacking || (value === undefined && !slot.formula)) sheet.miss({ slot });
      else sheet.cells[slot.index] = value === undefined ? slot.formula.work(sheet) : sheet.take(slot, value);
    },
  };
}

function mismatchesOf(clause) {
  const cases = readCases(clause, library, new Problems());
  const points = cases.map((each) => ({
    ...valuesOf(each.inputs),
    ...runCase(each, clause, library).values,
  }));
  for (const edition of clause.editions.filter(({ definers }) => definers.size > 0)) {
    const scatter = new Scatter(edition.inputs, points);
    const samples = Array.from({ length: SAMPLES }, (_, at) => scatter.around(points[at % points.length]));
    const mayLack = edition.inputs.filter(
      (input) =>
        !input.each &&
        (input.default === undefined ||
          input.link ||
          input.section ||
          !['member', 'ship'].includes(input.of)),
    );
    for (const point of [...points, ...samples])
      for (const lacking of [undefined, ...mayLack]) {
        const sheet = new Worksheet(planOf(clause, edition, library), inputsAt(point, lacking?.name));
        try {
          work(sheet);
          crossCheck(sheet);
        } catch (error) {
          return error.message;
        }
      }
  }
  return [];
}

test.each(library.packs.map((pack) => [pack.id, pack]))(
  'each function of %s gives a step from the inputs that its formula reads, whatever else is missing',
  (_, pack) => {
    const clauses = library.headersIn([pack]).filter(({ calculation }) => calculation);
    expect(clauses.flatMap(({ id }) => mismatchesOf(library.clause(id)))).toEqual([]);
  },
);
