import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { submission } from '../../src/documents/submission/submission.js';
import { check } from '../../src/operations/check.js';
import { screenPage, wholePanel } from '../../src/viewer/page.js';
import { listed, textsOf, useBrowser } from '../support/browser.js';
import { hullproof } from '../support/cli.js';
import { COASTER, savedAs } from '../support/coaster.js';
import { designWith, example, folderWith, PILLAR, SHIP } from '../support/files.js';
import { checkToy } from '../support/toy.js';

const open = useBrowser();
const FAULTS = example('with-faults');
let reported;

beforeAll(() => {
  const output = folderWith();
  expect(hullproof(['report', FAULTS, '-o', output, '--only', 'submission']).status).toBe(1);
  reported = pathToFileURL(join(output, 'submission.html')).href;
});

async function htmlOf(record) {
  const document = await submission(record, 'governing');
  const parts = document.parts.map((make) => make());
  return screenPage(document, [...parts, await wholePanel(record)]);
}

async function pageOf(record) {
  const file = join(folderWith(), 'submission.html');
  writeFileSync(file, await htmlOf(record));
  return open(pathToFileURL(file).href);
}

function pillars(rows) {
  const design = `${SHIP}\ntables: [{ file: pillars.csv, kind: pillar }]`;
  const table = ['id,W,l,k_0,K,A_off', ...rows].join('\n');
  return check(join(folderWith({ 'design.yaml': design, 'pillars.csv': table }), 'design.yaml'));
}

const chosen = async (page) => (await textsOf(page, '#detail .chosen')).join();
const heading = async (page) => (await textsOf(page, '#detail :is(h2, [data-slot=clause])')).join(' ');
const entry = (page) => page.$eval('#detail .chosen', ({ dataset }) => dataset.entry);

test('the page that report writes searches, filters and sorts, and loads nothing', async () => {
  const page = await open(reported);
  expect((await listed(page)).slice(0, 5)).toEqual(['FP-01', 'P-02', 'EP-01', 'P-04', 'P-03']);
  await page.select('[name=order]', 'lowest');
  expect((await listed(page)).slice(0, 3)).toEqual(['P-01', 'P-02', 'FP-01']);
  await page.select('[name=order]', 'highest');
  await page.select('[name=outcome]', 'fail');
  expect(await listed(page)).toEqual(['FP-01', 'P-02', 'EP-01']);
  await page.select('[name=outcome]', 'attention');
  await page.select('[name=clause]', 'kr-pt3/pillar-area');
  expect(await listed(page)).toEqual(['P-02', 'P-03', 'P-04']);
  await page.type('[name=search]', 'fr. 114 pillar');
  expect(await listed(page)).toEqual(['P-04']);
  await page.click('[type=reset]');
  await page.type('[name=member]', 'p-01');
  expect(await listed(page)).toEqual(['P-01']);
  expect(page.requests).toEqual([reported]);
});

test('the keyboard alone leads from a search to the origin of a value, and back', async () => {
  const page = await open(reported);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press('/');
  await page.keyboard.type('H-210');
  await press('ArrowDown', 'ArrowDown', 'ArrowUp', 'Enter');
  expect(await heading(page)).toMatch(/^P-02 Fail/);
  await press('Tab', 'Enter', 'Tab', 'Enter');
  const line =
    readFileSync(FAULTS, 'utf8')
      .split('\n')
      .findIndex((text) => text.includes('id: P-02')) + 1;
  expect(await chosen(page)).toMatch(new RegExp(`121\\.55 cm².*design\\.yaml, line ${line}`));
  await press('Escape', 'Escape');
  expect((await textsOf(page, ':focus'))[0]).toMatch(/^P-02/);
});

test('every value in the tables and the workings leads to that same value', async () => {
  for (const page of [await open(reported), await pageOf(checkToy())]) {
    const clicks = await page.evaluate(() => {
      const cells = [...document.querySelectorAll('.members:not(.worked *) tbody td:not(.last)')];
      const values = document.querySelectorAll('.worked > .given .line, .shared > span');
      const inTable = cells.filter((cell) => {
        const heading = cell.closest('table').querySelector('thead tr:last-child').children[cell.cellIndex];
        return cell.textContent !== '–' && heading.firstChild.textContent !== 'Case';
      });
      return [...inTable, ...values].map((element) => {
        element.click();
        const found = document.querySelector('#detail .chosen > summary b')?.textContent;
        return [element.lastChild.textContent.replace(/^ = | \(typed .*|[†.,]$/g, ''), found];
      });
    });
    expect(clicks.length).toBeGreaterThan(10);
    expect(clicks.filter(([shown, found]) => !found?.startsWith(shown))).toEqual([]);
  }
});

test('a value from a table names its file, row and column', async () => {
  const page = await pageOf(pillars(['P-1,900,4,8,1,140', 'P-2,777,4,8,1,140']));
  await page.click('.members td::-p-text(777)');
  expect(await heading(page)).toMatch(/^P-2 /);
  expect(await chosen(page)).toContain('pillars.csv, row 3, column "W"');
});

test('a chain is followed through formulas and supplying clauses to the design', async () => {
  const page = await pageOf(checkToy());
  await page.click('.worked[data-member=ship] .sums .symbol ::-p-text(S)');
  expect(await entry(page)).toBe('S');
  await page.click('.chosen .uses button');
  await page.click('.chosen .source button');
  expect((await listed(page)).sort()).toEqual(['PL-1', 'PL-2']);
  await page.click('#hits ::-p-text(PL-2)');
  await page.click('[data-entry=P] summary');
  await page.click('[data-entry=P] .source button');
  expect(await heading(page)).toMatch(/^PL-2 .*Tank pressure/);
  expect(await entry(page)).toBe('P');
  expect((await textsOf(page, '.chosen tr')).length).toBeGreaterThan(1);
  await page.click('.chosen .uses button');
  expect(await chosen(page)).toMatch(/Density.*barge\.yaml, line 4/);
});

test('a value of a case that does not govern is not passed off as the working shown', async () => {
  const page = await pageOf(checkToy());
  const row = '.worked .members tbody tr:not(:has(.strong))';
  const [[name], [value]] = [await textsOf(page, `${row} th`), await textsOf(page, `${row} td`)];
  await page.click(`${row} td`);
  expect((await textsOf(page, '#detail .note')).join()).toContain(`${name} does not govern`);
  expect(await textsOf(page, '.chosen tr')).toContain(name + value);
});

test('a default and a row of a rule table are shown as such', async () => {
  const page = await open(reported);
  await page.$eval('.worked[data-member=EP-01] .origin::-p-text(default)', (origin) =>
    origin.previousElementSibling.click(),
  );
  expect(await chosen(page)).toContain('the default of the clause');
  await page.click('.worked[data-member=EP-01] .because::-p-text(from the table)');
  expect((await textsOf(page, '.chosen .rule tbody tr')).length).toBe(1);
  expect((await textsOf(page, '.chosen .uses')).join()).toMatch(/−30 °C.*22 mm/);
});

test("users' text stays text, and no other script can run", async () => {
  const id = '</script><b id=x>&amp;';
  const location = '<!--<script>document.title="ran"</script><img src=x>';
  const page = await pageOf(check(designWith([{ ...PILLAR, id, location }])));
  expect(await listed(page)).toEqual([id]);
  await page.click('.worked .given .line');
  expect((await textsOf(page, '#detail [data-slot=about]')).join()).toContain(location);
  expect(await page.$$('#x, img')).toEqual([]);
  const policy = await page.$eval('meta[http-equiv]', ({ content }) => content);
  expect(policy).toMatch(/^default-src 'none';.*; script-src 'sha256-[\w+/=]+';/);
  expect(policy).not.toContain('connect-src');
});

test('the same design gives the same bytes, and what is printed has no script or data', async () => {
  expect(
    (await htmlOf(check(FAULTS))) ===
      readFileSync(new URL(reported), 'utf8').replace(/(data-page-of="[^"]*">)\d+/g, '$1'),
  ).toBe(true);
  const document = await submission(check(FAULTS), 'governing');
  expect(document.wrap(document.parts.map((make) => make()))).not.toMatch(
    /<script|<template|script-src|#review/,
  );
});

test('of 10,000 results a hundred are drawn at a time, and the last can be reached', async () => {
  const page = await pageOf(
    pillars(Array.from({ length: 10_000 }, (_, row) => `P-${row},${500 + row / 20},4,8,1,140`)),
  );
  expect(await textsOf(page, '#tally')).toEqual(['10000 of 10000 results']);
  expect(await listed(page)).toHaveLength(100);
  await page.click('#more');
  expect((await listed(page))[100]).toBe('P-9899');
  await page.type('[name=member]', 'P-9998');
  await page.click('#hits button');
  await page.waitForFunction(() => {
    const { top } = document.getElementById('r9998').getBoundingClientRect();
    return top > 0 && top < innerHeight;
  });
  expect(await heading(page)).toMatch(/^P-9998 /);
});

test('what needs attention takes in warnings and requirements not checked, as the summary does', async () => {
  const record = pillars(['P-1,900,4,8,1,140', 'P-2,777,4,8,1,140']);
  record.results
    .find(({ member, outcome }) => member === 'P-2' && outcome === 'pass')
    .warnings.push('Look again.');
  const not_checked = [{ members: ['P-1'], reference: 'Ch 1', what: 'Its heel.' }];
  const page = await pageOf({ ...record, warnings: ['Of the whole.'], not_checked });
  await page.select('[name=outcome]', 'attention');
  expect(await textsOf(page, '#hits li')).toEqual([expect.stringMatching(/^P-2.*Warning: Look again/)]);
  expect(await textsOf(page, '#notes li')).toEqual([
    'Warning Of the whole.',
    'Not checked P-1Ch 1: Its heel.',
  ]);
});

test('a profile is found however it is typed', async () => {
  const sized = { id: 'P-02', kind: 'pillar', W: 1200, l: 4.2, K: 1, profile: 'PIPE 318.5x14.3' };
  const page = await pageOf(check(designWith([PILLAR, sized])));
  for (const words of ['PIPE 318.5x14.3', 'pipe318.5 × 14.3']) {
    await page.click('[type=reset]');
    await page.type('[name=search]', words);
    expect(new Set(await listed(page))).toEqual(new Set(['P-02']));
  }
});

test('a click on a member of the drawing lists its results', async () => {
  const page = await pageOf(check(savedAs(COASTER)));
  for (const member of ['S', 'BL.3']) {
    const target = await page.$(`svg.drawing [data-member="${member}"] > .target`);
    await target.evaluate((shape) => shape.scrollIntoView({ block: 'center' }));
    const { x, y, width, height } = await target.evaluate((shape) => shape.getBoundingClientRect().toJSON());
    await page.mouse.click(x + width / 2, y + height / 2);
    expect(new Set(await listed(page))).toEqual(new Set([member]));
  }
});
