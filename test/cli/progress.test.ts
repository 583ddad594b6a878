import { expect, test } from 'vitest';
import { hullproof } from '../support/cli.js';
import { designWith, PILLAR, TOY_PACK } from '../support/files.js';

const CLEAR = '\r\x1b[K';
const onTerminal = (args) =>
  hullproof(args, { env: { NODE_OPTIONS: '--import=data:text/javascript,process.stderr.isTTY=true' } });

test('a terminal is told what is being done, and the line is then cleared', () => {
  const design = designWith([PILLAR]);
  expect(onTerminal(['check', design]).stderr).toBe(`${CLEAR}Assessing …${CLEAR}`);
  expect(hullproof(['check', design]).stderr).toBe('');
});

test('an error starts on a cleared line', () => {
  const { status, stderr } = onTerminal(['verify', 'none.zip']);
  expect([status, stderr.split(CLEAR).at(-1)]).toEqual([2, expect.stringMatching(/^none\.zip: /)]);
});

test('lint counts its clauses', () => {
  const { stdout, stderr } = onTerminal(['lint', TOY_PACK, '--json']);
  const { clauses } = JSON.parse(stdout);
  expect(stderr).toContain(`Clause 1 of ${clauses} …`);
  expect(stderr).toContain(`Clause ${clauses} of ${clauses} …${CLEAR}`);
});
