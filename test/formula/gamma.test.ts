import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { gamma } from '../../src/clause.js';
import { evaluate, OutOfRange } from '../../src/formula/evaluate.js';
import { parseExpression } from '../../src/formula/parse.js';
import { toTex } from '../../src/formula/print.js';
import { Vocabulary } from '../../src/formula/scanner.js';
import { substitute } from '../../src/formula/substitute.js';

const parse = (tex, ...more) => parseExpression(tex, new Vocabulary([{ name: 'x', tex: 'x' }, ...more]));
const valueOf = (tex, x) => evaluate(parse(tex), { read: () => x });
const print = (node) => toTex(node, { texOf: (name) => name });

describe('the gamma function', () => {
  test.each([
    [1, 1],
    [4, 6],
    [11, 3_628_800],
    [0.5, Math.sqrt(Math.PI)],
    [4.5, (105 / 16) * Math.sqrt(Math.PI)],
    [-0.5, -2 * Math.sqrt(Math.PI)],
  ])('of %s is %s, in a formula and in a function', (x, expected) => {
    expect(valueOf('\\Gamma(x)', x) / expected).toBeCloseTo(1, 13);
    expect(gamma(x) / expected).toBeCloseTo(1, 13);
  });

  test('steps as the factorial does', () => {
    const steps = fc.property(fc.double({ min: 0.1, max: 30, noNaN: true }), (x) => {
      expect(valueOf('\\frac{\\Gamma\\left(1 + x\\right)}{x \\Gamma(x)}', x)).toBeCloseTo(1, 11);
    });
    fc.assert(steps, { seed: 1 });
  });

  test.each([0, -2, 200])('is out of range at %s', (x) => {
    expect(() => valueOf('\\Gamma(x)', x)).toThrow(OutOfRange);
  });

  test('prints as it was written, and with its value put in', () => {
    const formula = parse('2 \\Gamma(1 + x)');
    const numbers = { read: () => 3, digits: (_, value) => String(value), isAngle: () => false };
    expect(print(formula)).toBe('2 \\, \\Gamma ( 1 + x )');
    expect(print(substitute(formula, numbers))).toBe('2 \\times \\Gamma ( 1 + 3 )');
  });

  test('needs round brackets', () => {
    expect(() => parse('\\Gamma x')).toThrow('Write the gamma function as \\Gamma(x)');
  });

  test('gives way to a symbol that a clause declares', () => {
    const formula = parse('\\Gamma (1 + x)', { name: 'Gamma', tex: '\\Gamma' });
    expect(evaluate(formula, { read: (name) => (name === 'x' ? 3 : 10) })).toBe(40);
  });
});
