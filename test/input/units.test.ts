import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Refusal } from '../../src/input/problems.js';
import { conversionFactor, isWeighed, UNIT_NAMES, unitsLike } from '../../src/input/units.js';
import { unitText } from '../../src/record/wording.js';

test.each([
  ['mm²', 'cm2', 0.01],
  ['m2', 'cm2', 10_000],
  ['mm^3', 'cm3', 0.001],
  ['m⁴', 'cm4', 1e8],
  ['MPa', 'N/mm2', 1],
  ['N / MM2', 'kPa', 1000],
  ['kgf/mm2', 'N/mm2', 9.80665],
  ['㎜', 'm', 0.001],
  ['KN', 'kN', 1],
  ['kN·m', 'kNm', 1],
  ['MN-m', 'kNm', 1000],
  ['°', 'deg', 1],
  ['rad', 'deg', 57.29577951308232],
  ['℃', 'degC', 1],
  ['m/s', 'kn', 1.9438444924406],
  ['t', 'kN', 9.80665],
  ['t/m²', 'kPa', 9.80665],
  ['kg', 't', 0.001],
  ['-', undefined, 1],
])('%s to %s', (written, wanted, factor) => {
  expect(conversionFactor(written, wanted) / factor).toBeCloseTo(1, 12);
});

test.each([
  ['kN', 'm', 'is a force, not a length'],
  ['kN', 'kn', 'is a force, not a speed'],
  ['kN', 't', 'is a force, not a mass'],
  ['mPa', 'kPa', 'not a known unit'],
  ['mN', 'kN', 'not a known unit'],
  ['N/mn2', 'kPa', 'Did you mean'],
  ['°F', 'degC', 'not a known unit'],
  ['mm', undefined, 'plain number'],
])('%s is refused for %s', (written, wanted, message) => {
  expect(() => conversionFactor(written, wanted)).toThrow(message);
});

test('a mass is weighed only where a force is wanted', () => {
  expect([isWeighed('t', 'kN'), isWeighed('t', 't'), isWeighed('tf', 'kN')]).toEqual([true, false, false]);
});

test('conversions compose, and each unit is read as it is printed', () => {
  const three = fc
    .constantFrom(...UNIT_NAMES)
    .chain((unit) => fc.array(fc.constantFrom(...unitsLike(unit)), { minLength: 3, maxLength: 3 }));
  fc.assert(
    fc.property(three, ([a, b, c]) => {
      expect(conversionFactor(unitText(a), b) * conversionFactor(b, c) * conversionFactor(c, a)).toBeCloseTo(
        1,
        12,
      );
    }),
    { seed: 6, numRuns: 500 },
  );
});

test('any text gives a positive factor or a refusal', () => {
  const text = fc.oneof(fc.string(), fc.string({ unit: fc.constantFrom(...'kmNMPat/2² '), maxLength: 4 }));
  fc.assert(
    fc.property(text, fc.constantFrom(...UNIT_NAMES), (written, wanted) => {
      try {
        expect(conversionFactor(written, wanted)).toBeGreaterThan(0);
      } catch (error) {
        expect(error).toBeInstanceOf(Refusal);
      }
    }),
    { seed: 6, numRuns: 500 },
  );
});
