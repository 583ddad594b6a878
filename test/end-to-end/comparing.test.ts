import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hullproof } from '../support/cli.js';
import { designWith, example, folderWith, PILLAR } from '../support/files.js';
import { clipped, readPdf, squeezed } from '../support/pdf.js';

const under = (ship, date, ...flags) => {
  const { status, stdout } = hullproof(['diff', example(ship), '--contract-date', date, '--json', ...flags]);
  return { status, ...JSON.parse(stdout) };
};

test('the steel coil carrier passes from 2025-06-26, and would fail if contracted the day before', async () => {
  expect(under('steel-coil-carrier', '2025-06-26')).toMatchObject({ status: 0, changes: [], editions: [] });

  const file = join(folderWith(), 'impact.pdf');
  const { status, changes, editions, before, after } = under(
    'steel-coil-carrier',
    '2025-06-25',
    '--pdf',
    file,
  );
  expect([status, before.verdict, after.verdict]).toEqual([1, 'pass', 'fail']);
  expect(new Set(editions.map((clause) => clause.before.edition))).toEqual(new Set(['2025-06-26']));
  const failing = changes.filter((change) => change.after?.outcome === 'fail');
  expect(changes.slice(0, failing.length)).toEqual(failing);
  // The plate's formula is not amended, so its thickness follows the square root of the coil's load.
  const plate = failing.find(
    (change) => change.clause === 'nk-c/steel-coil-plating' && change.before.values.t_req,
  );
  const ratio = (name) => plate.after.values[name] / plate.before.values[name];
  expect(ratio('F_SC')).toBeGreaterThan(1);
  expect(ratio('t_req')).toBeCloseTo(Math.sqrt(ratio('F_SC')), 9);

  const { pages } = await readPdf(file);
  expect(squeezed(pages[0].text)).toContain(`Newlyfailing(${failing.length})`);
  for (const { text } of pages)
    expect(text).toContain(`${before.fingerprint} before, ${after.fingerprint} after`);
  expect(clipped(pages)).toEqual([]);
});

test('the container ship is built to the rules of 2022-07-01, and the day before has none for LNG fuel', () => {
  const { changes, editions, before } = under('container-ship', '2022-06-30');
  expect(before.contract_date >= '2022-07-01').toBe(true);
  expect(editions.map((clause) => clause.before.edition)).toContain('2022-07-01');
  expect(changes.find(({ clause }) => clause === 'kr-pt14/lng-plating-igf')).toMatchObject({
    before: { outcome: 'pass', edition: '2022-07-01' },
    after: { outcome: 'not-applicable', edition: null },
  });
  const amended = changes.find(({ clause }) => clause === 'kr-pt14/stiffener-coefficients');
  expect([amended.before.edition, amended.after.edition]).toEqual(['2022-07-01', 'base']);
});

test('the terminal leads with what newly fails', () => {
  const [before, after] = [1200, 1500].map((W) => designWith([{ ...PILLAR, W }]));
  const { status, stdout } = hullproof(['diff', before, after]);
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /Newly failing \(1\)\n +P-01 .*pass 0\.868 → fail 1\.085\n +A_req 121\.6 → 151\.9 cm²/,
  );
  expect(stdout).toMatch(/Inputs\n +P-01 +W +1200 → 1500 kN/);
  expect(hullproof(['diff', after, before]).status).toBe(0);
});

test('diff refuses a missing or doubled second side, a bad date, and a PDF by another name', () => {
  const design = designWith([PILLAR]);
  const folder = folderWith({ 'evidence.zip': 'earlier' });
  for (const rest of [
    [],
    [design, '--contract-date', '2020-01-01'],
    ['--contract-date', '2020-13-01'],
    [design, '--pdf', join(folder, 'evidence.zip')],
  ])
    expect(hullproof(['diff', design, ...rest])).toMatchObject({ status: 2, stdout: '' });
  expect([readdirSync(folder), readFileSync(join(folder, 'evidence.zip'), 'utf8')]).toEqual([
    ['evidence.zip'],
    'earlier',
  ]);
});

test('changes sets old beside new, in the terminal and as a PDF', async () => {
  const file = join(folderWith(), 'changes.pdf');
  const args = ['changes', 'kr-pt3/bow-flare-plating', '--from', '2019-06-30', '--to', '2019-07-01'];
  const { status, stdout } = hullproof([...args, '--pdf', file]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/\[-0\.9-\] L.* │ .*\[\+0\.8\+\] L/);

  const { fingerprint } = JSON.parse(hullproof([...args, '--json']).stdout);
  const { pages } = await readPdf(file);
  for (const { text } of pages) expect(text).toContain(fingerprint);
  const [old, now] = ['0.9', '0.8'].map(
    (number) => pages[1].items.find(({ str }) => str.includes(number)).transform,
  );
  expect([old[4] < pages[1].width / 2, now[4] > pages[1].width / 2]).toEqual([true, true]);
});
