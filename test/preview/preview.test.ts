import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { packagePath } from '../../src/runtime/installation.js';
import { check } from '../../src/operations/check.js';
import { preview } from '../../src/operations/preview.js';
import { listed, textsOf, useBrowser } from '../support/browser.js';
import { hullproof } from '../support/cli.js';
import { COASTER, savedAs } from '../support/coaster.js';
import { copyOf, designWith, edit, example, folderWith, PILLAR, SHIP, TOY_PACK } from '../support/files.js';
import { BARGE } from '../support/toy.js';

const open = useBrowser();
const PATIENT = { timeout: 120_000 };

async function started(design, options) {
  const running = await preview(design, options);
  onTestFinished(running.close);
  return running.url;
}

async function ask(url, options = {}) {
  const [response] = await once(request(url, options).end(), 'response');
  return { status: response.statusCode, body: await text(response) };
}

const shows = (url, wanted) =>
  expect.poll(async () => (await ask(url)).body.includes(wanted), PATIENT).toBe(true);

async function afterSaving(page, save) {
  const before = await page.$eval('#preview', ({ dataset }) => dataset.version);
  save();
  await page.waitForFunction(
    (old) =>
      document.readyState === 'complete' &&
      history.state === null &&
      ![old, undefined].includes(document.getElementById('preview')?.dataset.version),
    {},
    before,
  );
}

test('a save refreshes the page, which keeps its place and filters, even through an error', async () => {
  const design = join(copyOf(dirname(example('with-faults'))), 'design.yaml');
  const page = await open(await started(design));
  await page.select('[name=outcome]', 'fail');
  await page.evaluate(() => scrollTo(0, 4000));

  await afterSaving(page, () => edit(design, 'k_0: 2.6', 'k_0: <b>thin</b>'));
  expect((await textsOf(page, '#problems li')).join()).toMatch(/design\.yaml:\d+:\d+: .*<b>thin<\/b>/);
  expect((await textsOf(page, '#problems p')).join()).toContain('out of date');
  expect(await listed(page)).toEqual(['FP-01', 'P-02', 'EP-01']);

  await afterSaving(page, () => {
    const mended = readFileSync(design, 'utf8').replace('<b>thin</b>', '2.6').replace('121.55', '130');
    writeFileSync(`${design}~`, mended);
    renameSync(`${design}~`, design);
  });
  expect(await page.$('#problems')).toBeNull();
  expect(await listed(page)).toEqual(['FP-01', 'EP-01']);

  await page.click('#hits button');
  const place = await page.evaluate(() => scrollY);
  expect(place).toBeGreaterThan(2000);
  await afterSaving(page, () => edit(design, 't_off: 11', 't_off: 11.5'));
  expect((await textsOf(page, '#detail [data-entry=t_off]')).join()).toContain('11.5 mm');
  expect(Math.abs((await page.evaluate(() => scrollY)) - place)).toBeLessThan(2);
});

test('a page that was refreshed in place is the page that a fresh tab gets', async () => {
  const design = join(copyOf(dirname(example('with-faults'))), 'design.yaml');
  const url = await started(design);
  const page = await open(url);
  const whole = (tab) =>
    tab.evaluate(() => [document.title, document.head.textContent, document.body.textContent.trim()]);
  await page.evaluate(() => (globalThis.unreloaded = true));
  await afterSaving(page, () => edit(design, '121.55', '130'));
  await afterSaving(page, () => edit(design, 'name: ', 'name: New '));
  expect(await page.evaluate(() => globalThis.unreloaded)).toBe(true);
  expect(await whole(page)).toEqual(await whole(await open(url)));

  // A Korean name needs another font, which only a reload brings.
  await page.bringToFront();
  await afterSaving(page, () => edit(design, 'name: New ', 'name: 새 '));
  expect(await page.evaluate(() => globalThis.unreloaded)).toBeUndefined();
  expect(await whole(page)).toEqual(await whole(await open(url)));
});

test('a page says that it is out of date from the save until the refresh', async () => {
  const design = designWith([PILLAR]);
  const page = await open(await started(design));
  await page.evaluate(() => {
    const notice = document.getElementById('preview-outdated');
    new MutationObserver(() => (globalThis.warned = !notice.hidden)).observe(notice, { attributes: true });
  });
  await afterSaving(page, () => edit(design, 'P-01', 'P-02'));
  expect(await page.evaluate(() => globalThis.warned)).toBe(true);
  expect(await page.$eval('#preview-outdated', ({ hidden }) => hidden)).toBe(true);
});

test('a design that is faulty from the start is shown once its table is there, and the page knows when it is left', async () => {
  const folder = folderWith({ 'design.yaml': `${SHIP}\ntables: [{ file: pillars.csv, kind: pillar }]` });
  const { url, close } = await preview(join(folder, 'design.yaml'));
  onTestFinished(close);
  const page = await open(url);
  expect(await textsOf(page, '#problems li')).toEqual([
    `${join(folder, 'pillars.csv')}: cannot be read: there is no such file or folder.`,
  ]);
  await afterSaving(page, () =>
    writeFileSync(join(folder, 'pillars.csv'), 'id,W,l,k_0,K,A_off\nP-7,900,4,8,1,140'),
  );
  expect(await listed(page)).toEqual(['P-7']);
  await close();
  await page.waitForSelector('#preview-stopped', { visible: true });
});

test('a workbook is followed', async () => {
  const folder = folderWith({ 'design.yaml': `${SHIP}\ntables: [{ file: pillars.xlsx, kind: pillar }]` });
  const save = (id) =>
    writeXlsxFile([
      ['id', 'W', 'l', 'k_0', 'K', 'A_off'],
      [id, 900, 4, 8, 1, 140],
    ]).toFile(join(folder, 'pillars.xlsx'));
  await save('P-first');
  const url = await started(join(folder, 'design.yaml'));
  await shows(url, 'cell B2');
  await save('P-second');
  await shows(url, 'P-second');
});

test('the text and the function of a clause in a further pack are followed', async () => {
  const pack = copyOf(TOY_PACK);
  const url = await started(BARGE, { rules: [pack] });
  edit(join(pack, 'pressure.md'), 'The head grows', 'The head rises');
  await shows(url, 'The head rises');
  edit(join(pack, 'plate.ts'), 'const plate', 'const other');
  await shows(url, 'exports no function');
});

test('it serves its one page, only for reading and only under its own name', async () => {
  const url = await started(designWith([PILLAR]));
  const { hostname, port } = new URL(url);
  expect(hostname).toBe('127.0.0.1');
  expect((await ask(url, { headers: { host: `localhost:${port}` } })).body).toContain('P-01');
  for (const path of ['/design.json', '/../design.json', '/%2e%2e/package.json', '/dist/viewer.js', '//'])
    expect((await ask(url, { path })).status).toBe(404);
  expect((await ask(url, { method: 'POST' })).status).toBe(405);
  for (const host of [`other.invalid:${port}`, `localhost.other.invalid:${port}`, '127.0.0.1']) {
    for (const path of ['/', '/events']) {
      const { status, body } = await ask(url, { path, headers: { host } });
      expect([status, body.includes('P-01')]).toEqual([403, false]);
    }
  }
});

test('a missing design, a bad port and a port in use are refused', async () => {
  const design = designWith([PILLAR]);
  const { port } = new URL(await started(design));
  for (const [args, cause] of [
    [[`${design}.gone`], 'no such file'],
    [[design, '--port', 'eighty'], 'a whole number'],
    [[design, '--port', port], 'another program is using it'],
  ])
    expect(hullproof(['preview', ...args])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(cause),
    });
});

test('Ctrl-C ends the command while a page is open, and leaves no file', async () => {
  const [design, scratch] = [designWith([PILLAR]), folderWith()];
  const command = spawn(process.execPath, [packagePath('bin/hullproof.js'), 'preview', design], {
    cwd: scratch,
    env: { ...process.env, TMPDIR: scratch },
  });
  onTestFinished(() => command.kill());
  const [url] = await once(command.stdout, 'data');
  expect(await listed(await open(String(url).trim()))).toEqual(['P-01']);
  command.kill('SIGINT');
  expect(await once(command, 'exit')).toEqual([0, null]);
  expect([...readdirSync(scratch), ...readdirSync(dirname(design))]).toEqual(['design.json']);
});

test('a section is drawn on every save, with its fault ringed where it is refused or half done', async () => {
  const design = savedAs(COASTER);
  const page = await open(await started(design));
  const labels = (within) => textsOf(page, `${within} .label`);
  expect(await labels('#drawings')).toContain('UD 16 DH36');

  await afterSaving(page, () => edit(design, 'y2: 3, z2: 1,', 'y2: 3, z2: 0.95,'));
  expect((await textsOf(page, '#problems li')).join()).toContain('strake G has a free end');
  expect(await labels('#refused')).toContain('Fault G');

  await afterSaving(page, () => edit(design, 't: 16', 't: thick'));
  expect(await labels('#refused')).toEqual(expect.arrayContaining(['Fault UD', 'UD DH36']));

  await afterSaving(page, () => writeFileSync(design, COASTER.replace('t: 16', 't: 18')));
  expect(await page.$('#refused')).toBeNull();
  expect(await labels('#drawings')).toContain('UD 18 DH36');
});

test('a long page is refreshed where it is in sight first, and ends as a fresh tab has it', async () => {
  const rows = Array.from({ length: 1100 }, (_, row) => `P-${row},${500 + row / 20},4,8,1,140`);
  const folder = folderWith({
    'design.yaml': `${SHIP}\ntables: [{ file: pillars.csv, kind: pillar }]`,
    'pillars.csv': ['id,W,l,k_0,K,A_off', ...rows].join('\n'),
  });
  const design = join(folder, 'design.yaml');
  let told;
  const url = await started(design, { onRefresh: ({ record }) => (told = record) });
  const page = await open(url);
  await page.evaluate(() =>
    new MutationObserver(() => (globalThis.waited ||= !!document.querySelector('[data-pending]'))).observe(
      document.body,
      { childList: true },
    ),
  );
  await afterSaving(page, () => edit(join(folder, 'pillars.csv'), 'P-7,', 'P-new,'));
  await page.waitForSelector('#preview:not([data-partial])');
  const whole = (tab) => tab.evaluate(() => document.body.textContent.trim());
  expect(await page.evaluate(() => [globalThis.waited, !!document.querySelector('[data-pending]')])).toEqual([
    true,
    false,
  ]);
  expect((await whole(page)) === (await whole(await open(url)))).toBe(true);
  const { fingerprint } = check(design);
  expect(await page.$eval('#margins', ({ textContent }) => textContent)).toContain(fingerprint);
  expect(told.fingerprint).toBe(fingerprint);
});
