import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { check, report } from '../../src/index.js';
import { designWith, folderWith } from '../support/files.js';

const PILLAR = { id: 'P-01', kind: 'pillar', profile: 'pipe 318.5 × 14.3', grade: 'AH36', W: 1200, l: 4.2 };

test('a pillar needs only its profile, grade, load and length', () => {
  const { verdict, results } = check(designWith([PILLAR]));
  const { values } = results.find(({ clause }) => clause === 'kr-pt3/pillar-area');
  expect(verdict).toBe('pass');
  expect(values).toMatchObject({
    K: 0.72,
    A_off: expect.closeTo((Math.PI * 304.2 * 14.3) / 100, 6),
    k_0: expect.closeTo(Math.hypot(31.85, 28.99) / 4, 6),
  });
});

test('a pillar takes no attached plate', () => {
  expect(() => check(designWith([{ ...PILLAR, plate: '700x18' }]))).toThrow('has no input "plate"');
});

test('the submission traces each value to the profile, and draws it', async () => {
  const output = folderWith();
  await report(designWith([PILLAR]), { output, only: 'submission' });
  const html = readFileSync(join(output, 'submission.html'), 'utf8');
  expect(html).toMatch(/<svg[^>]*aria-label="PIPE 318.5x14.3">.*?Ø318.5 × 14.3.*?<\/svg>/s);
  expect(html).toContain('least radius of gyration: design.json, line');
});
