import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { figure } from '../../src/documents/render.js';
import { withStyle } from '../../src/documents/style.js';
import { loadOf } from '../../src/documents/submission/scantlings.js';
import { kindText } from '../../src/documents/text.js';
import { typeset } from '../../src/documents/typeset.js';
import { submission } from '../../src/documents/submission/submission.js';
import { shorten } from '../../src/documents/text.js';
import { check } from '../../src/operations/check.js';
import { withoutAdvice } from '../../src/record/advice.js';
import { packagePath } from '../../src/runtime/installation.js';
import { readStyle } from '../../src/style/read-style.js';
import { designWith, example, folderWith, PILLAR } from '../support/files.js';
import { readZip } from '../support/zip.js';

const five = check(packagePath('test/fixtures/five-members.yaml'));
const drawn = check(example('iacs-chemical-tanker'));

const htmlOf = async (record, detail = 'governing') =>
  (await submission(record, detail)).parts.map((make) => make()).join('');
const textOf = (html) =>
  html
    .replace(/<\/(?:t[dh]|p|div|h\d)>/g, ' ')
    .replace(/<[^>]+>/g, '')
    .replace(/&#x27;/g, "'")
    .replace(/\s+/g, ' ');
const rowOf = (html, id) =>
  textOf(new RegExp(`<tr id="m\\d+"[^>]* data-member="${id}"[^]*?</tr>`).exec(html)[0]);

test("a member's row has its load, limit, scantling and verdict", async () => {
  // 0.223 × 1200 / (2.72 − 4.2 / 8.1) = 121.6, and over 140 that is 0.868.
  const record = check(designWith([{ ...PILLAR, location: 'Fr. 42' }]));
  const gaps = record.not_checked.filter(({ members }) => members.includes('P-01')).length;
  const html = await htmlOf(record);
  expect(rowOf(html, 'P-01')).toMatch(
    new RegExp(
      `P-01 Fr\\. 42 .* 1200 kN ≥ 121\\.6 140 cm² 0\\.868 PASS, with ${gaps} requirements not checked`,
    ),
  );
  expect(textOf(html)).toContain(`Result PASS, with ${record.not_checked.length} requirements not checked`);
});

test('a member that passes, with items for the survey, reads PASS in the index', async () => {
  expect(five.results.some(({ member, outcome }) => member === 'IB1' && outcome === 'survey')).toBe(true);
  expect(textOf((await htmlOf(five)).split('class="member-index"')[1])).toMatch(/IB1[^A-Z]*PASS/);
});

test('a governing member is worked in its own case, and takes its pressure from a step of that chain', async () => {
  const { member, case: name } = five.chains.find(
    ({ clause }) => clause === 'kr-pt14/plating-lateral-pressure',
  );
  const { P } = five.results.find(
    (each) => each.member === member && each.clause === 'kr-pt14/plating-lateral-pressure',
  ).values;
  const text = textOf(
    (await htmlOf(five)).split('<code>kr-pt14/plating-lateral-pressure</code>')[1].split('<header')[0],
  );
  expect(text).toContain(`Governing member: ${member} case ${name},`);
  const [, step] = new RegExp(`P = ${P.toFixed(1)} kPa \\[step (\\d+)\\]`).exec(text);
  expect(text).toMatch(new RegExp(` ${step} Design pressure on a member .*= ${P.toFixed(1)} kPa`));
});

test('every clause is cited, and the date of contract stands only a few times', async () => {
  const text = textOf(await htmlOf(five));
  expect(five.clauses.filter(({ id, reference }) => !text.includes(id) || !text.includes(reference))).toEqual(
    [],
  );
  expect(text.split(five.ship.contract_date).length).toBeLessThan(8);
});

test('a drawn section has a row for each member, its drawings and the caveat of its pack', async () => {
  const html = await htmlOf(drawn);
  const [{ longitudinals }] = drawn.sections;
  for (const { id, profile } of longitudinals) expect(rowOf(html, id)).toContain(profile);
  expect(html.match(/<figure class="sheet">/g).length).toBeGreaterThanOrEqual(3);
  expect(textOf(html.split('id="summary"')[0])).toContain(drawn.packs[0].caveat);
});

test('the summary ranks a convention of modelling only if it fails', async () => {
  const record = check(designWith([PILLAR]));
  const chart = async (each) =>
    (await htmlOf({ ...each, coverage: { ...each.coverage, modelling: ['kr-pt3/pillar-area'] } })).includes(
      'class="chart"',
    );
  expect([await chart(record), await chart(check(designWith([{ ...PILLAR, A_off: 100 }])))]).toEqual([
    false,
    true,
  ]);
});

test('coverage goes by the chapters of the rules, and leaves out those for other ships', () => {
  const { coverage, not_checked } = check(designWith([PILLAR]));
  const chapters = Object.fromEntries(coverage.chapters.map((chapter) => [chapter.reference, chapter]));
  expect(chapters['Pt 3, Ch 12']).toMatchObject({
    status: 'partly-checked',
    clauses: ['kr-pt3/pillar-area'],
  });
  expect(chapters['Pt 3, Ch 12'].not_checked.map((at) => not_checked[at].reference)).toContainEqual(
    expect.stringContaining('Ch 12'),
  );
  expect(chapters['Pt 3, Ch 1'].clauses).not.toContain('kr-pt3/pillar-area');
  expect(chapters['Pt 3, Ch 15'].status).toBe('not-checked');
  expect(chapters['Pt 7, Ch 2']).toBeUndefined();
});

describe('it speaks to the society', () => {
  test.each([
    ['Its date is not known: ask the society whether it binds Ch. 3.', 'Its date is not known.'],
    [
      'It is not held (Ch 7, [1.1.5]). Submit it separately, and cover the topic.',
      'It is not held (Ch 7, [1.1.5]).',
    ],
    ['One value serves, so give the highest.', 'One value serves.'],
    ['The rules give none. Given values stand.', 'The rules give none. Given values stand.'],
  ])('%s', (remark, kept) => expect(withoutAdvice(remark)).toBe(kept));

  test('and never tells it to ask itself', async () => {
    const record = { ...five, warnings: ['The table is doubtful. Ask the society which holds.'] };
    const text = textOf(await htmlOf(record, 'full'));
    expect(text).toContain('The table is doubtful.');
    expect(text).not.toMatch(/ask the society/i);
  });

  const answer = {
    clause: 'kr-pt3/pillar-area',
    reading: 1,
    answer: 'Take l in <m>.',
    letter: 'KR-17',
    date: '2022-01-10',
  };
  const answered = (...answers) => check(designWith([PILLAR], { document: { answers } }));

  test('its answer is printed in place of the reading', async () => {
    const reading = 'makes the denominator negative';
    expect(textOf(await htmlOf(answered())).split(reading)).toHaveLength(2);
    const text = textOf(await htmlOf(answered(answer)));
    expect(text).toMatch(/letter KR-17 of 2022-01-10.*: Take l in &lt;m&gt;\./);
    expect(text).not.toContain(reading);
  });

  test('an answer that fits no reading is refused or doubted', () => {
    expect(() => answered({ ...answer, clause: 'kr-pt3/piller-area' })).toThrow('"kr-pt3/pillar-area"');
    expect(() => answered({ ...answer, letter: null })).toThrow('letter');
    expect(() => answered(answer, answer)).toThrow('has an answer already');
    expect(answered({ ...answer, reading: 9 }).warnings).toContainEqual(
      expect.stringContaining('is not printed'),
    );
  });
});

test('large numbers are grouped, and text is cut between words', () => {
  expect(['1200', '-2748029.5', '1.23456', 'A12345'].map(figure)).toEqual([
    '1200',
    '−2\u202f748\u202f029.5',
    '1.23456',
    'A12345',
  ]);
  expect(shorten('Plating under lateral pressure', 18)).toBe('Plating under…');
});

describe("a yard's copies of the templates of release 0.1.0", () => {
  const zip = packagePath('test/fixtures/release-0.1.0/templates.zip');
  const files = [...readZip(readFileSync(zip), zip)];
  const faults = check(example('with-faults'));

  test.each([
    ['all of them', files],
    ...['contents', 'front', 'summary', 'member-index', 'worked-member'].map((name) => [
      name,
      files.filter(([file]) => file.endsWith(`/${name}.hbs`)),
    ]),
  ])('%s: every page that is cited is there', async (_, overrides) => {
    const style = await readStyle(folderWith(Object.fromEntries(overrides)));
    for (const record of overrides.length > 1 ? [faults, five, drawn] : [faults]) {
      const html = await withStyle(style, () => htmlOf(record));
      const cited = [...html.matchAll(/data-page-of="([\w-]+)"/g)].map(([, anchor]) => anchor);
      expect(cited.length).toBeGreaterThan(5);
      expect(cited.filter((anchor) => !html.includes(` id="${anchor}"`))).toEqual([]);
    }
  });
});

test('a minus that opens an argument or a magnitude is a sign, and one between two magnitudes is not', () => {
  const signs = (tex) =>
    typeset(tex)
      .match(/<mo[^>]*>&#x2212;/g)
      .map((minus) => minus.includes('prefix'));
  expect(signs(String.raw`\min(-1,\; -2) - 3`)).toEqual([true, true, false]);
  expect(signs('|-4| - |-5|')).toEqual([true, false, true]);
});

test('an abbreviation in the name of a kind is in capitals', () => {
  expect(['lng-containment', 'yp47-coaming', 'dry-space'].map(kindText)).toEqual([
    'LNG containment',
    'YP47 coaming',
    'Dry space',
  ]);
});

test('a pressure at a point is a load, and the height of that point is not', () => {
  const symbols = [
    { name: 'z', unit: 'm', means: 'Height of the point to which the head is measured' },
    { name: 'sigma', unit: 'N/mm2', means: 'Hull girder stress' },
    { name: 'P', unit: 'kPa', means: 'Pressure at the point' },
  ];
  const loadAmong = (values) => loadOf({ values, criteria: [] }, symbols).name;
  expect(loadAmong({ z: 4, sigma: 160, P: 283 })).toBe('P');
  expect(loadAmong({ z: 4, sigma: 160 })).toBe('sigma');
});

test('requirements that are not checked are numbered chapter by chapter', async () => {
  const html = await htmlOf(five);
  const cited = [...html.matchAll(/((?:N\d+, )*N\d+) below/g)].flatMap(([, list]) => list.split(', '));
  expect([...new Set(cited)]).toEqual(five.not_checked.map((_, at) => `N${at + 1}`));
  const {
    not_checked: [first],
  } = five.coverage.chapters.find(({ not_checked }) => not_checked.length > 0);
  expect(textOf(html)).toContain(`N1 ${five.not_checked[first].reference} `);
});
