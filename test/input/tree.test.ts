import { expect, test } from 'vitest';
import { Problems } from '../../src/input/problems.js';
import { parseTree } from '../../src/input/tree.js';

function refusalOf(source) {
  const problems = new Problems();
  parseTree(source, 'a.yaml', problems);
  return problems.error().message;
}

test('values stay text, with their places, and merged keys give way', () => {
  const { entries } = parseTree(
    'a: &a { id: 007, K: 1 }\nb: { <<: *a, K: no }\n---\n',
    'a.yaml',
    new Problems(),
  );
  expect(Object.fromEntries(entries.get('b').value.entries)).toMatchObject({
    id: { value: { text: '007' } },
    K: { value: { text: 'no', place: { line: 2, column: 17 } } },
  });
});

test.each([
  ['a: 1\na: 2', 'a.yaml:2:1: "a" is given twice'],
  ['a: *b', 'names no earlier anchor'],
  ['a: &a [*a]', 'names no earlier anchor'],
  ['a: 1\n---\nb: 2', 'a second document'],
  ['a: [1', 'a.yaml:1:'],
  ['{ W: 1,250, l: 4 }', 'the comma before "250"'],
])('%j is refused', (source, message) => expect(refusalOf(source)).toContain(message));

test('aliases that multiply are refused before they are expanded', () => {
  const levels = Array.from(
    { length: 30 },
    (_, level) => `a${level + 1}: &a${level + 1} [${`*a${level},`.repeat(9)}]`,
  );
  expect(refusalOf(['a0: &a0 x', ...levels].join('\n'))).toMatch(
    /^a\.yaml:8:\d+: has more than 2,000,000 values/,
  );
});

test('nesting and size have limits', () => {
  expect(refusalOf(`${'['.repeat(30)}1${']'.repeat(30)}`)).toBe('');
  expect(refusalOf('['.repeat(100_000))).toContain('32 levels of nesting');
  expect(refusalOf('- '.repeat(100_000))).toContain('32 levels of nesting');
  expect(refusalOf('#'.repeat(17 * 2 ** 20))).toContain('larger than 16 MB');
});
