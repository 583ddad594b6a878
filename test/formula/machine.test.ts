import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decide, evaluate, OutOfRange } from '../../src/formula/evaluate.js';
import { literal } from '../../src/formula/syntax.js';

// Small whole numbers and halves, so that ties and zeros are common. `u` is not known.
const VALUES = { a: 2, b: -3, c: 0, d: 0.5, kind: 'tee' };
const symbol = (name) => ({ type: 'symbol', name });
const text = (value) => ({ type: 'text', value });
const node = (type, fields) => fc.record({ type: fc.constant(type), ...fields });
const some = (part) => fc.array(part, { minLength: 1, maxLength: 3 });

const { expression, condition } = fc.letrec((tie) => {
  const [part, test] = [tie('expression'), tie('condition')];
  const word = fc.constantFrom('tee', 'flat').map(text);
  return {
    expression: fc.oneof(
      { maxDepth: 4, depthIdentifier: 'tree' },
      fc.oneof(fc.integer({ min: 0, max: 3 }).map(literal), fc.constantFrom(...'aabbcddu').map(symbol)),
      node('binary', { operator: fc.constantFrom('+', '-', 'times', '/'), left: part, right: part }),
      node('power', {
        base: part,
        exponent: fc.constantFrom(literal(0), literal(2), literal(3), symbol('a')),
      }),
      node('negate', { operand: part }),
      node('root', { radicand: part }),
      node('group', { fence: fc.constantFrom('round', 'bars', 'floor'), inner: part }),
      node('extreme', { name: fc.constantFrom('min', 'max'), options: some(part) }),
      node('cases', {
        branches: some(fc.record({ value: part, condition: fc.option(test, { nil: undefined }) })),
      }),
    ),
    condition: fc.oneof(
      { maxDepth: 4, depthIdentifier: 'tree' },
      node('among', { subject: fc.constantFrom('kind', 'u').map(symbol), options: some(word) }),
      node('compare', {
        first: fc.constantFrom('kind', 'u').map(symbol),
        rest: fc.tuple(fc.record({ relation: fc.constantFrom('=', '!='), operand: word })),
      }),
      node('compare', {
        first: part,
        rest: some(fc.record({ relation: fc.constantFrom('<', '<=', '=', '!=', '>=', '>'), operand: part })),
      }),
      node('all', { parts: some(test) }),
      node('any', { parts: some(test) }),
    ),
  };
});

/** The meaning of a formula, by walking it. It notes each symbol in `read`. */
function walk(at, read) {
  const of = (part) => walk(part, read);
  const apply = (parts, work) => {
    const values = parts.map(of);
    if (values.includes(undefined)) return undefined;
    if (!Number.isFinite(work(...values))) throw new OutOfRange();
    return work(...values) + 0;
  };
  const settle = (parts, answer, decisive) => {
    let isOpen = false;
    for (const [place, part] of parts.entries()) {
      const given = answer(part, place);
      if (given === decisive) return decisive;
      isOpen ||= given === undefined;
    }
    return isOpen ? undefined : !decisive;
  };
  const relate = (left, relation, right) => {
    if (left === undefined || right === undefined) return undefined;
    const same = left === right || Math.abs(left - right) <= 1e-9 * Math.max(Math.abs(left), Math.abs(right));
    if (relation === '!=') return !same;
    return same ? relation.includes('=') : relation.includes(left < right ? '<' : '>');
  };
  const sum = (x, y) => (Math.abs(x + y) < 1e-14 * Math.abs(x) ? 0 : x + y);
  const arithmetic = { '+': sum, '-': (x, y) => sum(x, -y), times: (x, y) => x * y, '/': (x, y) => x / y };
  return {
    number: () => at.value,
    text: () => at.value,
    symbol: () => read.add(at.name) && VALUES[at.name],
    binary: () => apply([at.left, at.right], arithmetic[at.operator]),
    power: () => apply([at.base, at.exponent], Math.pow),
    negate: () => apply([at.operand], (x) => -x),
    root: () => apply([at.radicand], Math.sqrt),
    group: () => apply([at.inner], { round: Number, bars: Math.abs, floor: Math.floor }[at.fence]),
    extreme: () => apply(at.options, Math[at.name]),
    cases() {
      for (const branch of at.branches) {
        const holds = !branch.condition || of(branch.condition);
        if (holds !== false) return holds && of(branch.value);
      }
      throw new OutOfRange();
    },
    among: () => settle(at.options, (option) => relate(of(at.subject), '=', of(option)), true),
    compare: () =>
      settle(
        at.rest,
        ({ relation, operand }, link) =>
          relate(of(at.rest[link - 1]?.operand ?? at.first), relation, of(operand)),
        false,
      ),
    all: () => settle(at.parts, of, false),
    any: () => settle(at.parts, of, true),
  }[at.type]();
}

function outcomeOf(work) {
  const read = new Set();
  try {
    return { answer: work(read), read: [...read] };
  } catch (error) {
    if (error instanceof OutOfRange) return { answer: 'out of range', read: [...read] };
    throw error;
  }
}

test.each([
  ['formula', expression, evaluate],
  ['condition', condition, decide],
])(
  'a compiled %s gives what walking it gives, and reads the same symbols in the same order',
  (_, trees, work) => {
    const seen = new Set();
    fc.assert(
      fc.property(trees, (tree) => {
        const expected = outcomeOf((read) => walk(tree, read));
        seen.add(typeof expected.answer);
        expect(outcomeOf((read) => work(tree, { read: (name) => read.add(name) && VALUES[name] }))).toEqual(
          expected,
        );
      }),
      { seed: 13, numRuns: 3000 },
    );
    // A value, one that is not known, and one out of range.
    expect(seen.size).toBe(3);
  },
);

test('a formula that fails leaves the one that asked for it sound', () => {
  const inner = { type: 'binary', operator: '/', left: literal(1), right: literal(0) };
  const read = () => (outcomeOf(() => evaluate(inner, { read })).answer === 'out of range' ? 5 : NaN);
  const right = { type: 'binary', operator: 'times', left: literal(3), right: symbol('a') };
  expect(evaluate({ type: 'binary', operator: '-', left: literal(100), right }, { read })).toBe(85);
});

test.each([1e305, -Infinity, NaN])(
  '%s is out of range, and is not taken for text or for no value',
  (value) => {
    expect(() => evaluate(symbol('a'), { read: () => value })).toThrow(OutOfRange);
  },
);
