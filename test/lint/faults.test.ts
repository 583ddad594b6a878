import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lint } from '../../src/index.js';
import { describeProblem } from '../../src/input/problems.js';
import { hullproof } from '../support/cli.js';
import { copyOf, edit, TOY_PACK } from '../support/files.js';

const messages = async (pack) => (await lint(pack)).problems.map(describeProblem).join('\n');

test('a sound pack has no fault', async () => {
  expect(await lint(TOY_PACK)).toMatchObject({ clauses: 4, cases: 11, problems: [] });
});

test.each([
  [
    'an undeclared symbol',
    'plate.md',
    '\\sqrt{P} + 1',
    '\\sqrt{Q} + 1',
    /plate\.md:24:1: "Q" is not a declared symbol/,
  ],
  [
    'formulas that overlap in time',
    'plate.md',
    'math before=2025-01-01',
    'math',
    /t_req is defined twice in the 2025-01-01 edition/,
  ],
  [
    'editions out of order',
    'plate.md',
    'from: 2025-01-01',
    'from: 2019-01-01',
    /plate\.md:10:\d+: editions overlap/,
  ],
  [
    'a date that starts no edition',
    'plate.md',
    'math from=2025-01-01',
    'math from=2025-01-02',
    /no edition of this clause starts on "2025-01-02"/,
  ],
  ['a misspelt key', 'plate.md', 'topic:', 'topik:', /there is no key "topik"\. Did you mean "topic"/],
  ['a misspelt block', 'plate.md', ':::require[Spacing]', ':::requires[Spacing]', /Did you mean "require"/],
  [
    'a second condition in one block',
    'plate.md',
    '$s < 1$',
    '$s < 1$\n\n$s > 0.2$',
    /printed and not checked/,
  ],
  ['a link to no clause', 'plate.md', 'toy/pressure', 'toy/presure', /Did you mean "toy\/pressure"/],
  [
    'a link across units',
    'plate.md',
    'P: { unit: kPa',
    'P: { unit: MPa',
    /must have the unit that toy\/pressure gives it/,
  ],
  [
    'a function that is not there',
    'plate.md',
    'calculation: plate',
    'calculation: plating',
    /exports no function "plating"/,
  ],
  [
    'a function that leaves a step out',
    'heel.ts',
    'return { f_B, side,',
    'return { side,',
    /f_B is 0\.3\d* as printed, but heel\(\) gives nothing/,
  ],
  [
    'an impure function',
    'plate.ts',
    'export const',
    "import fs from 'node:fs'; fs.statSync('.'); export const",
    /imports only "hullproof\/clause"/,
  ],
  ['a formula that needs itself', 'total.md', '\\sum_i t_i', 'n + \\sum_i t_i', /depends on itself/],
  ['a misspelt choice', 'heel.md', '| port |', '| prot |', /"prot" is not among the choices/],
  ['TeX that does not typeset', 'total.md', 'Halve $S$', 'Halve $\\nonsense$', /cannot be typeset/],
  [
    'a wrong expected value',
    'plate.cases.yaml',
    't_req: 11',
    't_req: 11.01',
    /case "amended": t_req is 11, not 11\.01/,
  ],
  [
    'no case on the eve of an edition',
    'plate.cases.yaml',
    '2024-12-31',
    '2024-12-30',
    /add a case dated 2024-12-31/,
  ],
  [
    'a limit that no case holds',
    'plate.cases.yaml',
    '{ s: 1 }',
    '{ s: 5 }',
    /no case would fail if 1 here were 2/,
  ],
  ['a branch that nothing reaches', 'pressure.md', 'y), 0)', 'y), 0, -1)', /reaches \\max option 3/],
  [
    'a function that differs only past a boundary',
    'plate.ts',
    'Math.sqrt(P)',
    'Math.sqrt(Math.min(P, 150))',
    /as printed, but plate\(\) gives/,
  ],
  ['a figure that could run something', 'tank.svg', '<rect', '<rect onload="x()"', /plain shapes and text/],
])('lint finds %s', async (_, file, from, to, expected) => {
  const pack = copyOf(TOY_PACK);
  edit(join(pack, file), from, to);
  expect(await messages(pack)).toMatch(expected);
});

test('a clause with no cases is a fault, and the command then exits with 1', () => {
  const pack = copyOf(TOY_PACK);
  rmSync(join(pack, 'plate.cases.yaml'));
  const { status, stdout } = hullproof(['lint', pack]);
  expect([status, stdout]).toEqual([1, expect.stringContaining('plate.cases.yaml: cannot be read')]);
});

test('a folder that holds no pack is refused, not passed', () => {
  expect(hullproof(['lint', join(TOY_PACK, '..', 'nothing')]).status).toBe(2);
});
