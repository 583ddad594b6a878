import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { initClause } from '../../src/operations/init.js';
import { lint } from '../../src/operations/lint.js';
import { copyOf, edit, folderWith, TOY_PACK } from '../support/files.js';

test('a new clause, in a new pack, passes lint as written, and so does a second', async () => {
  const pack = join(folderWith(), 'our-yard');
  const options = { society: 'New: Register', type: 'barge' };
  expect(initClause(join(pack, 'deck-plate.md'), options).id).toBe('our-yard/deck-plate');
  expect(initClause(join(pack, 'decks/ramp.md')).files).toHaveLength(3);
  expect(await lint(undefined, { rules: pack })).toMatchObject({ clauses: 2, cases: 6, problems: [] });
});

test('in a pack that exists, it takes that id and notice', async () => {
  const pack = copyOf(TOY_PACK);
  expect(initClause(join(pack, 'new/ramp.md')).id).toBe('toy/ramp');
  expect(await lint(join(pack, 'new'))).toMatchObject({ clauses: 1, problems: [] });
});

test('where one of its files exists, none is written', () => {
  const pack = join(folderWith({ 'yard/ramp.cases.yaml': 'mine' }), 'yard');
  expect(() => initClause(join(pack, 'ramp.md'))).toThrow('it exists already');
  expect(readdirSync(pack)).toEqual(['ramp.cases.yaml']);
  expect(readFileSync(join(pack, 'ramp.cases.yaml'), 'utf8')).toBe('mine');
});

test.each([
  ['yard/Deck Plate.md', "a clause's name is lower-case words"],
  ['My Rules/ramp.md', 'a new pack is named after its folder'],
  ['kr-pt3/ramp.md', 'would replace the built-in "kr-pt3"'],
  ['notes/ramp.md', 'holds Markdown that a pack would take for clauses'],
])('%s is refused', (name, message) => {
  const folder = folderWith({ 'notes/minutes.md': '' });
  expect(() => initClause(join(folder, name))).toThrow(message);
  expect(readdirSync(folder, { recursive: true })).toHaveLength(2);
});

test.each([
  ['kind', 'member', 'every member'],
  ['location', 'member', 'every member'],
  ['type', 'ship', 'the ship'],
])('lint refuses an input named %s', async (name, of, owner) => {
  const { pack } = initClause(join(folderWith(), 'yard/ramp.md'));
  const file = join(pack, 'ramp.md');
  edit(file, 'symbols:', `optional: [${name}]\nsymbols:\n  ${name}: { of: ${of}, tex: q, means: A number }`);
  edit(file, ':::warning', ':::warning{when="q > t_{deck}"}');
  const messages = (await lint(pack)).problems.map(({ message }) => message);
  expect(messages).toContain(`the input "${name}" is named like a key of ${owner}. Rename it.`);
});
