import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jsonTree } from '../../src/input/json-tree.js';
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
  ['{"a": 1,\n " a": 2}', 'a.yaml:2:2: "a" is given twice'],
  ['{"": 1}', 'a key must be a name'],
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
  expect(refusalOf(`${'{"a":'.repeat(40)}1${'}'.repeat(40)}`)).toContain('32 levels of nesting');
  expect(refusalOf('- '.repeat(100_000))).toContain('32 levels of nesting');
  expect(refusalOf('#'.repeat(17 * 2 ** 20))).toContain('larger than 16 MB');
});

test('JSON gives the tree, with every place, that it gives as YAML', () => {
  const word = fc.stringMatching(/^[a-z]{1,6}$/);
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.jsonValue({ maxDepth: 0, stringUnit: 'binary' }),
      fc.constantFrom('', ' ', 'null', '~', 'a "b", {c}: \\', ' 007\n'),
      fc.array(tie('value'), { maxLength: 4 }),
      fc.dictionary(word, tie('value'), { maxKeys: 4 }),
    ),
  }));
  fc.assert(
    fc.property(fc.dictionary(word, value), fc.constantFrom(0, 1, 4, '\t'), (data, indent) => {
      const source = JSON.stringify(data, null, indent);
      // With a comment after it, it is no longer JSON.
      const asYaml = parseTree(`${source} # YAML`, 'a.json', new Problems(), 3);
      expect(asYaml).toBeDefined();
      expect(jsonTree(source, 'a.json', 3)).toEqual(asYaml);
    }),
    { numRuns: 300 },
  );
});
