import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { assessInBrief, assessUnsealed } from '../../src/assess/assess.js';
import { conclusion } from '../../src/cli/commands/check.js';
import { readDesign } from '../../src/design/read-design.js';
import { loadLibrary } from '../../src/library/library.js';
import { packagePath } from '../../src/runtime/installation.js';
import { copyOf, designWith, edit, example, TOY_PACK } from '../support/files.js';
import { library, TODAY } from '../support/midship.js';

const judged = (record) => ({
  said: conclusion(record),
  coverage: record.coverage,
  gaps: record.not_checked,
  governing: record.clauses.map(({ id, governing }) => [id, governing]),
  results: record.results.map((result) => ({
    ...result,
    ...{ values: 0, origins: 0, steps: 0, sections: 0, cases: 0, case_count: 0 },
  })),
});

test.each(readdirSync(packagePath('examples')))('the summary of %s judges as its record does', (ship) => {
  const design = readDesign(example(ship), library, TODAY);
  expect(judged(assessInBrief(design))).toEqual(judged(assessUnsealed(design)));
});

test("a summary still holds a listed member's function against a case that does not govern", () => {
  const pack = copyOf(TOY_PACK);
  // Only the heel to starboard, which gives the least pressure, has a negative factor.
  edit(join(pack, 'pressure.ts'), 'f_h * y', 'Math.abs(f_h) * y');
  const members = [
    { id: 'T', kind: 'tank', z_top: 10, rho: 1 },
    { id: 'P', kind: 'plate', part_of: 'T', y: 10, z: 3, s: 0.8, t_off: 10 },
  ];
  const file = designWith(members, {
    ship: { society: 'XX', type: 'barge', contract_date: '2024-01-01', B: 20 },
  });
  expect(() => assessInBrief(readDesign(file, loadLibrary([pack]), TODAY))).toThrow(
    'but pressure() gives 100',
  );
});
