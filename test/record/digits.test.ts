import fc from 'fast-check';
import { expect, test } from 'vitest';
import { calc } from '../../src/index.js';
import { Digits, exact, rounded, utilisationText } from '../../src/record/digits.js';

test.each([
  [121.55468, undefined, '121.6'],
  [1043585.99, undefined, '1043586'],
  [60, undefined, '60'],
  [0.2209999, undefined, '0.2210'],
  [0.00042, 1, '0.00042'],
  [0.0000123, 3, '1.230e-5'],
  [-0, undefined, '0'],
])('%d with %s decimals prints as %s', (value, decimals, expected) => {
  expect(rounded(value, decimals)).toBe(expected);
});

test('a given value prints as it was given', () => {
  expect([121.555, 0.1 + 0.2].map(exact)).toEqual(['121.555', '0.3']);
});

test('a utilisation never hides an excess, nor prints a small value as zero', () => {
  expect([0.8683, 1, 1.00004, 0.00002, 0].map(utilisationText)).toEqual([
    '0.868',
    '1.000',
    '1.00004',
    '0.00002',
    '0.000',
  ]);
});

test('the printed sides of a criterion always tell the same story as its outcome', () => {
  const property = fc.property(
    fc.integer({ min: 100, max: 5000 }),
    fc.integer({ min: -50, max: 50 }),
    fc.integer({ min: 2, max: 7 }),
    (W, steps, places) => {
      const A_off = Number(((0.223 * W) / (2.72 - 4.2 / 8.1) + steps * 10 ** -places).toFixed(places));
      const result = calc({
        clause: 'kr-pt3/pillar-area',
        contract_date: '2022-01-01',
        inputs: { W, l: 4.2, k_0: 8.1, K: 1, A_off },
      });
      const digits = new Digits(result, result.rule.symbols);
      const [offered, required] = ['A_off', 'A_req'].map((name) =>
        Number(digits.of(name, result.values[name])),
      );
      expect(offered >= required * (1 - 1e-9)).toBe(result.outcome === 'pass');
    },
  );
  fc.assert(property, { seed: 2, numRuns: 300 });
});
