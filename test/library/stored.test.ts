// The build stores an index of each pack and the parsed clauses. None of it may outlive its source.
import { cpSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { calc, changes, check, clause, clauses, initClause } from '../../src/index.js';
import { packagePath } from '../../src/runtime/installation.js';
import { hullproof } from '../support/cli.js';
import { copyOf, designWith, edit, example, folderWith, PILLAR, TOY_PACK } from '../support/files.js';

/** A copy of the built package with none of its development dependencies, and a way to run it. */
function installed() {
  const root = folderWith();
  for (const name of ['package.json', 'bin', 'dist', 'clauses'])
    cpSync(packagePath(name), join(root, name), { recursive: true });
  for (const name of ['templates', 'fonts']) symlinkSync(packagePath(name), join(root, name));
  const pillar = readdirSync(join(root, 'clauses'), { recursive: true }).find((name) =>
    name.endsWith('pillar-area.md'),
  );
  const run = (...args) =>
    spawnSync(process.execPath, [join(root, 'bin/hullproof.js'), ...args], { encoding: 'utf8' });
  return { root, run, pillar: join(root, 'clauses', pillar) };
}

test.each(['with-faults', 'ore-carrier', 'steel-coil-carrier'])(
  'what the build stored gives the record of %s that parsing afresh gives',
  (ship) => {
    const { stdout } = hullproof(['check', example(ship), '--json']);
    expect(JSON.stringify(JSON.parse(stdout))).toBe(JSON.stringify(check(example(ship))));
  },
);

test("an edit to a built-in clause's header, formula or function is seen with no new build", () => {
  const { run, pillar } = installed();
  const design = designWith([PILLAR]);
  edit(pillar, 'title: ', 'title: Edited ');
  expect(run('clauses', 'edited').stdout).toContain('kr-pt3/pillar-area');

  edit(pillar, '0.223', '0.446');
  expect(run('check', design)).toMatchObject({ status: 2, stderr: expect.stringContaining('as printed') });

  edit(pillar.replace(/md$/, 'ts'), '0.223', '0.446');
  const [{ outcome, values }] = JSON.parse(run('check', design, '--json').stdout).results;
  expect(outcome).toBe('fail');
  expect(values.A_req).toBeCloseTo((0.446 * 1200) / (2.72 - 4.2 / 8.1), 9);
});

test('so is a clause that is added or removed', () => {
  const { run, pillar } = installed();
  const twin = pillar.replace('pillar-area.md', 'pillar-twin.md');
  writeFileSync(
    twin,
    readFileSync(pillar, 'utf8').replace('id: kr-pt3/pillar-area', 'id: kr-pt3/pillar-twin'),
  );
  rmSync(pillar);
  const ids = JSON.parse(run('clauses', 'pillar', '--json').stdout).map(({ id }) => id);
  expect([ids.includes('kr-pt3/pillar-twin'), ids.includes('kr-pt3/pillar-area')]).toEqual([true, false]);
});

function spoil(value) {
  for (const [key, part] of Object.entries(value)) {
    if (typeof part === 'string') value[key] = 'spoilt';
    else if (typeof part === 'object' && part !== null) spoil(part);
  }
}

test.each([
  ['check', () => check(example('with-faults'))],
  ['calc', () => calc({ clause: 'kr-pt3/gudgeon', contract_date: '2022-01-01', inputs: { d_p: 300 } })],
  ['clause', () => clause('kr-pt3/low-temperature-grade')],
  ['clauses', () => clauses('pillar')],
  ['changes', () => changes({ from: '2019-01-01', to: '2022-01-01', search: 'rudder' })],
])('a program that edits what %s gave it does not change the next answer', (_, ask) => {
  const before = JSON.stringify(ask());
  spoil(ask());
  expect(JSON.stringify(ask())).toBe(before);
});

test('a link in a pack that leads nowhere is passed over', () => {
  const pack = copyOf(TOY_PACK);
  symlinkSync('loop', join(pack, 'loop'));
  symlinkSync('pack.yaml/nothing', join(pack, 'astray'));
  expect(clauses('toy/', { rules: pack })).toEqual(clauses('toy/', { rules: TOY_PACK }));
});

test('a fault in a built-in pack stops the runs that need the pack, and lint', () => {
  const { run, pillar } = installed();
  edit(pillar, 'topic: ', 'topics: ');
  const calculation = ['--date', '2025-01-01', 'L_c=200', 'T_FD=25'];
  expect(run('calc', 'nk-c/fatigue-cycles', ...calculation).status).toBe(0);
  for (const args of [
    ['check', designWith([PILLAR])],
    ['calc', 'kr-pt3/gudgeon', '--date', '2025-01-01'],
    ['clauses'],
  ])
    expect(run(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining('pillar-area.md:') });
  expect(run('lint').status).toBe(1);
});

test('a file that a function imports is read afresh by each run', () => {
  const rules = join(folderWith(), 'yard');
  initClause(join(rules, 'deck-plate.md'));
  writeFileSync(join(rules, 'shared.ts'), 'export const margin = 2;');
  edit(join(rules, 'deck-plate.ts'), 'import', "import { margin } from './shared.js';\nimport");
  edit(join(rules, 'deck-plate.ts'), '+ 2', '+ margin');
  const inputs = { p_deck: 25, s_deck: 0.8, t_deck: 9 };
  const ask = () => calc({ clause: 'yard/deck-plate', contract_date: '2022-01-01', inputs }, { rules });
  expect(ask().values.t_least).toBeCloseTo(1.5 * 0.8 * 5 + 2, 12);
  edit(join(rules, 'shared.ts'), '2', '3');
  expect(ask).toThrow('but calculate() gives 9');
});
