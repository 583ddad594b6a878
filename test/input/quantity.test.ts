import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Refusal } from '../../src/input/problems.js';
import { parseQuantity, provenMark } from '../../src/input/quantity.js';

const SEEDED = { seed: 6, numRuns: 500 };

test.each([
  ['4200 mm', 4200, 'mm'],
  ['4,2m', 4.2, 'm'],
  ['0,780', 0.78],
  ['1.250', 1.25],
  ['1,250.5', 1250.5],
  ['1.250,5', 1250.5],
  ['1,250,000', 1250000],
  ['1\u00A0250\u202FkN', 1250, 'kN'],
  ['1’250', 1250],
  ['１２００．５', 1200.5],
  ['−20 °C', -20, '°C'],
  ["'4.2", 4.2],
  ['1,2E+03', 1200],
  ['.5', 0.5],
  ['-0', 0],
])('%s is %d', (text, number, unit = undefined) => {
  expect(parseQuantity(text)).toEqual({ number, unit });
});

test.each(['', '4,2oo', '10²', '1 2', '1,25,0', '1.2.3', 'NaN', 'Infinity', '1e999', '--1', '4-5', '1/2'])(
  '"%s" is not a number',
  (text) => expect(() => parseQuantity(text)).toThrow('is not a number'),
);

test('three digits after one mark are refused until the decimal mark is known', () => {
  expect(() => parseQuantity('1,250')).toThrow(/ambiguous.*Write 1250 or 1\.25\./);
  expect(() => parseQuantity('1.255', 'either')).toThrow(/ambiguous.*Write 1255 or 1\.2550\./);
  expect(['.', ','].map((mark) => parseQuantity('1,250', mark).number)).toEqual([1250, 1.25]);
  expect(['.', ','].map((mark) => parseQuantity('1.250', mark).number)).toEqual([1.25, 1250]);
});

test('only a number that reads one way proves a decimal mark', () => {
  const marks = ['4,2', '4.2', '1.200.000', '1,200.5', '1,250', '1250', '1 250'].map(provenMark);
  expect(marks).toEqual([',', '.', ',', '.', undefined, undefined, undefined]);
});

test('a number in any locale is read exactly or, with no known mark, refused', () => {
  const locales = {
    'en-US': '.',
    'de-DE': ',',
    'fr-FR': ',',
    'de-CH': '.',
    'sv-SE': ',',
    'ja-JP-u-nu-fullwide': '.',
  };
  const whole = fc.oneof(fc.integer({ min: -99_999, max: 99_999 }), fc.integer());
  fc.assert(
    fc.property(whole, fc.nat(4), fc.constantFrom(...Object.keys(locales)), (digits, places, locale) => {
      const number = Number(`${digits}e-${places}`);
      const text = number.toLocaleString(locale, { maximumFractionDigits: 4 });
      expect(parseQuantity(text, locales[locale]).number).toBe(number);
      try {
        expect(parseQuantity(text, 'either').number).toBe(number);
      } catch (error) {
        expect(error).toBeInstanceOf(Refusal);
        expect(error.message).toContain('ambiguous');
      }
    }),
    SEEDED,
  );
});

test('every finite number survives being printed', () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (number) => {
      expect(parseQuantity(String(number)).number).toBe(number + 0);
    }),
    SEEDED,
  );
});

test('any text gives a finite number or a refusal', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."0123456789.,' -+eE²m１−") }), (text) => {
      try {
        expect(Number.isFinite(parseQuantity(text).number)).toBe(true);
      } catch (error) {
        expect(error).toBeInstanceOf(Refusal);
      }
    }),
    SEEDED,
  );
});
