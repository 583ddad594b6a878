import { expect, test } from 'vitest';
import { submission } from '../../src/documents/submission/submission.js';
import { check } from '../../src/operations/check.js';
import { openLibrary } from '../../src/operations/open-library.js';
import { readWording, withWording } from '../../src/operations/wording.js';
import { plainText } from '../../src/record/wording.js';
import { copyOf, edit, folderWith, TOY_PACK } from '../support/files.js';
import { BARGE } from '../support/toy.js';

const rules = copyOf(TOY_PACK);
edit(`${rules}/plate.md`, '```math before', 'Our own words.\n\n```math before');
const library = openLibrary({ rules });
const record = check(BARGE, { rules });

const file = (text, keys = 'id: toy/plate\nedition: 2020-01-01') =>
  `---\n${keys}\nsource: The Book\n---\n\n${text}\n`;
const read = (files) => readWording({ wording: folderWith(files) }, library);
const html = async (shown) => (await submission(shown, 'governing')).parts.map((make) => make()).join('');

test('licensed text takes the place of the prose, and of nothing else', async () => {
  const { shown, warnings } = withWording(
    record,
    await read({ 'a.md': file('Their <b>words</b>, $t = 99$.') }),
  );
  expect(warnings).toEqual([]);
  expect({ ...shown, clauses: shown.clauses.map((clause) => ({ ...clause, wording: undefined })) }).toEqual(
    record,
  );

  const [ours, theirs] = [await html(record), await html(shown)];
  expect(ours).toContain('Our own words.');
  expect(ours).not.toMatch(/licensed/i);
  expect(theirs).not.toContain('Our own words.');
  expect(theirs).toContain('Their &lt;b&gt;words&lt;/b&gt;');
  expect(theirs).toMatch(
    /Licensed text<\/b>, supplied by the submitter: The Book <code>a\.md, SHA-256 \w{12}/,
  );
  expect(theirs.split('As the library applies it</h3>')[1].trim()).toBe(
    ours.split('Our own words.</p>')[1].trim(),
  );
});

test('numbered items keep their numbers', async () => {
  const [{ wording }] = await read({ 'a.md': file('3. Three.\n\n   More.\n\n   - Inner.\n\n7. Seven.') });
  const lines = wording.body.map(({ content }) => plainText(content));
  expect(lines).toEqual(['3. Three.', 'More.', '• Inner.', '7. Seven.']);
});

test('the text of another edition is not shown', async () => {
  const overlays = await read({ 'a.md': file('Later words.', 'id: toy/plate\nedition: [2025-01-01]') });
  const { shown, warnings } = withWording(record, overlays);
  expect(shown).toEqual(record);
  expect(warnings).toEqual([
    "The wording of toy/plate is not of the 2020-01-01 edition, so the library's is shown.",
  ]);
});

test.each([
  [file('```math\nt_{req} = 1\n```'), /a\.md:7.*paragraphs, headings and lists only/],
  [file(':::require[Thickness]\n$t_{off} > 0$\n:::'), 'paragraphs, headings and lists only'],
  [file('Words.', 'id: toy/plat'), 'Did you mean "toy/plate"?'],
  [
    file('Words.', 'id: toy/plate'),
    'say which "edition" of toy/plate this is the text of: 2020-01-01, 2025-01-01',
  ],
  [file('Words.', 'id: toy/plate\nedition: 2021-01-01'), 'has no edition "2021-01-01"'],
  [file('Words.', 'id: toy/plate\nedition: 2020-01-01\nsymbols: {}'), 'has no key "symbols"'],
  [file('$\\nonsense$'), 'cannot be typeset'],
  [file(''), 'there is no text'],
  ['Words.', 'starts with "id" and "source"'],
])('bad wording %# is refused', async (text, message) => {
  await expect(read({ 'a.md': text })).rejects.toThrow(message);
});

test('two texts of one edition are refused', async () => {
  await expect(read({ 'a.md': file('One.'), 'b.md': file('Two.') })).rejects.toThrow(
    /b\.md: .*a\.md words the/,
  );
});
