import { describe, expect, test } from 'vitest';
import { decide, evaluate, OutOfRange } from '../../src/formula/evaluate.js';
import { texOfName } from '../../src/formula/notation.js';
import { parseCondition, parseDefinition, parseExpression } from '../../src/formula/parse.js';
import { Vocabulary } from '../../src/formula/scanner.js';

const values = {
  x: 3,
  y: 4,
  G: 5,
  M: 7,
  GM: 2,
  k: 10,
  k_0: 8,
  theta: 30,
  phi: Math.PI / 6,
  w: [1, 2, 3],
  grade: 'DH',
};
const vocabulary = new Vocabulary(
  [...Object.keys(values), 'u'].map((name) => ({
    name,
    tex: texOfName(name),
    unit: name === 'phi' ? 'rad' : undefined,
  })),
);
const scope = { read: (name) => values[name] };
const value = (tex) => evaluate(parseExpression(tex, vocabulary), scope);
const truth = (tex) => decide(parseCondition(tex, vocabulary), scope);

describe('values', () => {
  test.each([
    ['1 + 2 x - y / 2', 5],
    ['x - y - 1', -2],
    ['-x^2', -9],
    ['2 x^2 y', 72],
    ['x / y \\times 8', 6],
    ['\\frac{x + 1}{y} (x - 1)', 2],
    ['\\sqrt{x^2 + y^2}', 5],
    ['\\sqrt[3]{-k_0}', -2],
    ['|x - y| |1 - x|', 2],
    ['\\left| 1 - \\left| x \\right| \\right|', 2],
    ['\\lfloor 2.5 \\rfloor + \\lceil 2.5 \\rceil', 5],
    ['\\max(x, y, 1) - \\min\\left(x, y\\right)', 1],
    ['\\sin\\theta \\cos 60^\\circ', 0.25],
    ['\\tan^2 60', 3],
    ['\\tan^{-1}(1)', 45],
    ['\\cos(\\pi / 3)', 0.5],
    ['\\sin\\phi', 0.5],
    ['\\log_{10} k + \\ln(e^{x})', 4],
    ['\\sum_i w^2', 14],
    ['\\sum_{i=1}^{y} i x', 30],
    ['GM', 2],
    ['M G', 35],
    ['k_0 k_{0} k', 640],
  ])('%s is %d', (tex, expected) => {
    expect(value(tex)).toBeCloseTo(expected, 12);
  });

  test('terms that cancel leave zero, not noise', () => {
    expect(value('0.3 - 0.1 - 0.2')).toBe(0);
  });

  test.each(['1 / (x - 3)', '\\sqrt{-x}', '\\tan 90', '\\ln 0', '\\arcsin x'])(
    '%s is out of range',
    (tex) => {
      expect(() => value(tex)).toThrow(OutOfRange);
    },
  );

  test('what depends on an unknown is unknown, never zero', () => {
    expect(value('\\max(u, 1) + x')).toBeUndefined();
  });
});

describe('cases', () => {
  const byCases = (body) =>
    evaluate(parseDefinition(`k = \\begin{cases} ${body} \\end{cases}`, vocabulary).expression, scope);

  test('the first branch that holds is taken, and the others need nothing', () => {
    expect(byCases('u & x > 3 \\\\ y & 1 < x \\le 3 \\\\ u & \\text{otherwise}')).toBe(4);
  });

  test('an unknown condition never falls through to "otherwise"', () => {
    expect(byCases('1 & u > 3 \\\\ 2 & \\text{otherwise}')).toBeUndefined();
  });

  test('no branch is out of range', () => {
    expect(() => byCases('1 & x > 3')).toThrow(OutOfRange);
  });
});

test.each([
  ['0.1 + 0.2 \\le 0.3', true],
  ['0.1 + 0.2 > 0.3', false],
  ['1.00000001 \\le 1', false],
  ['x < y < 4', false],
  ['u > 1 \\lor x = 3', true],
  ['u > 1 \\land x = 3', undefined],
  ['u > 1 \\land x \\ne 3', false],
  ['\\mathrm{grade} \\in \\{\\text{AH}, \\text{DH}\\}', true],
])('the condition %s is %s', (tex, expected) => {
  expect(truth(tex)).toBe(expected);
});

test.each([
  ['x / 2 y', 'ambiguous'],
  ['x / y / 2', 'ambiguous'],
  ['\\sin x y', 'ambiguous'],
  ['\\sin(x)^2', 'ambiguous'],
  ['x^23', 'braces'],
  ['{x + 1} y', 'Braces do not print'],
  ['x 2', '\\times'],
  ['\\log x', 'a base'],
  ['k_1', '"k_1" is not a declared symbol'],
  ['\\sigma x', '"\\sigma" is not a declared symbol'],
  ['(x + 1', 'closing bracket'],
  ['x +', 'Expected a number'],
])('%s is refused', (tex, message) => {
  expect(() => value(tex)).toThrow(message);
});
