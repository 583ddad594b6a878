import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { editJson, hashOf, tampered, unpacked } from '../support/archives.js';
import { hullproof } from '../support/cli.js';
import { copyOf, designWith, folderWith, PILLAR } from '../support/files.js';
import { clipped, readPdf, squeezed } from '../support/pdf.js';

const DOCUMENTS = ['checklist.pdf', 'checklist.xlsx', 'submission.html', 'submission.pdf'];
const ALL = [...DOCUMENTS, 'evidence.zip', 'results.json'].sort();
const ship = { name: '한빛 <Test>' };
const first = designWith([PILLAR, { ...PILLAR, id: 'P-02' }], { ship, document: { revision: 'A' } });
const output = folderWith();
const archive = join(output, 'evidence.zip');
const key = join(folderWith(), 'yard');
const revised = (document) =>
  designWith([PILLAR, { ...PILLAR, id: 'P-02', W: 1500 }], {
    ship,
    document: { revision: 'B', ...document },
  });

const hashesIn = (folder) =>
  Object.fromEntries(
    readdirSync(folder)
      .filter((name) => !name.startsWith('.'))
      .map((name) => [name, hashOf(readFileSync(join(folder, name)))]),
  );

let record;
beforeAll(() => {
  expect(hullproof(['keygen', key]).status).toBe(0);
  expect(hullproof(['report', first, '-o', output, '--sign', `${key}.key`]).status).toBe(0);
  record = JSON.parse(readFileSync(join(output, 'results.json'), 'utf8'));
});

test('report writes six files, and the archive holds the same bytes under manifests that match', () => {
  expect(readdirSync(output)).toEqual(ALL);
  expect(record).toEqual(JSON.parse(hullproof(['check', first, '--json']).stdout));
  const files = unpacked(archive);
  for (const name of DOCUMENTS) expect(hashOf(files[`data/documents/${name}`])).toBe(hashesIn(output)[name]);
  const listed = `${files['manifest-sha256.txt']}${files['tagmanifest-sha256.txt']}`.trim().split('\n');
  const covered = Object.keys(files).filter((path) => !/tagmanifest/.test(path));
  expect(listed.sort()).toEqual(covered.map((path) => `${hashOf(files[path])}  ${path}`).sort());
  expect(JSON.parse(files['data/archive.json']).browser).toMatch(/\/\d+\./);
  expect(String(files['README.html'])).toContain('한빛 &lt;Test&gt;');
});

test('every page bears the fingerprint, and the submission carries the record', async () => {
  const pdfs = await Promise.all(
    ['submission.pdf', 'checklist.pdf'].map((name) => readPdf(join(output, name))),
  );
  for (const { text } of pdfs.flatMap(({ pages }) => pages)) expect(text).toContain(record.fingerprint);
  const attachments = await pdfs[0].pdf.getAttachments();
  expect(JSON.parse(Buffer.from(attachments['results.json'].content))).toEqual(record);
});

test('another folder, time zone and locale give the same bytes, and so no second archive', () => {
  const [elsewhere, again] = [copyOf(dirname(first)), copyOf(output)];
  const env = { TZ: 'Pacific/Kiritimati', LANG: 'tr_TR.UTF-8', LC_ALL: 'tr_TR.UTF-8', LANGUAGE: 'ja' };
  const args = ['report', 'design.json', '-o', again, '--sign', `${key}.key`];
  expect(hullproof(args, { cwd: elsewhere, env }).status).toBe(0);
  expect(hashesIn(again)).toEqual(hashesIn(output));
});

test.each([
  ['submission', ['results.json', 'submission.html', 'submission.pdf']],
  ['checklist', ['checklist.pdf', 'checklist.xlsx']],
])('--only %s writes its own files, as the whole run does', (only, names) => {
  const folder = folderWith();
  expect(hullproof(['report', first, '-o', folder, '--only', only]).status).toBe(0);
  expect(hashesIn(folder)).toEqual(Object.fromEntries(names.map((name) => [name, hashesIn(output)[name]])));
});

test('verify exits with 0, 1 or 2', () => {
  const well = hullproof(['verify', archive, '--key', `${key}.pub`]);
  expect([well.status, well.stdout]).toEqual([0, expect.stringMatching(/key that you gave[^]*VERIFIED/)]);
  const lower = (files) =>
    editJson(files, 'data/results.json', ({ results }) => (results[1].values.A_req = 99));
  const altered = hullproof(['verify', tampered(archive, lower)]);
  expect(altered.status).toBe(1);
  expect(altered.stdout).toMatch(/ALTERED +P-02 kr-pt3\/pillar-area +A_req is 99 in the archive, 121\.55/);
  expect(hullproof(['verify', first]).status).toBe(2);
});

test('a key is private to its owner, and is never replaced', () => {
  const before = hashesIn(dirname(key));
  expect(hullproof(['keygen', key]).stderr).toMatch(/exists already/);
  expect(hashesIn(dirname(key))).toEqual(before);
  if (process.platform !== 'win32') expect(statSync(`${key}.key`).mode & 0o077).toBe(0);
  expect(hullproof(['report', first, '-o', output, '--sign', `${key}.pub`]).status).toBe(2);
});

test('a revision keeps the archive that it replaces, and lists what changed since its predecessor', async () => {
  const folder = copyOf(output);
  const { status, stderr } = hullproof(['report', revised({ previous: archive }), '-o', folder]);
  const hash = hashesIn(output)['evidence.zip'];
  const kept = `evidence-${hash.slice(0, 12)}.zip`;
  expect([status, hashesIn(folder)[kept]]).toEqual([1, hash]);
  expect(stderr).toContain(kept);
  expect(hullproof(['verify', join(folder, 'evidence.zip')]).status).toBe(0);

  const { pages } = await readPdf(join(folder, 'submission.pdf'));
  const page = squeezed(pages.findLast(({ text }) => text.includes('Changes since revision A')).text);
  // 0.223 W / (2.72 − 4.2 / 8.1) is 121.55 for 1200 kN, and 151.94 for 1500 kN.
  expect(page).toMatch(/Newlyfailing\(1\).*P-02.*A_req121\.6→151\.9.*Inputs.*P-02W12001500kN/);
  expect(page).toContain(record.fingerprint);
  expect(clipped(pages)).toEqual([]);
});

test('a predecessor that is missing, or that the run would replace, is refused', () => {
  const before = hashesIn(output);
  const run = (previous) => hullproof(['report', revised({ previous }), '-o', output]);
  expect(run('none.zip')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/none\.zip: cannot be read/),
  });
  expect(run(archive)).toMatchObject({ status: 2, stderr: expect.stringMatching(/would replace it/) });
  expect(hashesIn(output)).toEqual(before);
});

describe.runIf(process.platform !== 'win32')('a run that fails while it writes', () => {
  const failing = (FAULT) => {
    const folder = copyOf(output);
    const NODE_OPTIONS = `--import=${new URL('../support/failing-disk.js', import.meta.url)}`;
    const env = { NODE_OPTIONS, FAULT, FAULT_FOLDER: folder };
    return { folder, ...hullproof(['report', revised(), '-o', folder], { env }) };
  };

  test.each(['full:write:6', 'full:rename:7'])('%s changes nothing, and says why', (fault) => {
    const { folder, status, stderr } = failing(fault);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/evidence\.zip.*the disk is full/)]);
    expect([readdirSync(folder), hashesIn(folder)]).toEqual([ALL, hashesIn(output)]);
  });

  test('a kill in mid-write changes nothing, and the next run clears what it left', () => {
    const { folder, status } = failing('kill:write:6');
    expect([status, hashesIn(folder)]).toEqual([null, hashesIn(output)]);
    expect(readdirSync(folder)).toHaveLength(ALL.length + 1);
    hullproof(['report', first, '-o', folder, '--only', 'checklist']);
    expect(readdirSync(folder)).toEqual(ALL);
  });

  test('a kill between two replacements leaves whole files, and the earlier archive', async () => {
    const { folder, status } = failing('kill:rename:2');
    const { 'submission.pdf': replaced, ...rest } = hashesIn(folder);
    expect([status, replaced === hashesIn(output)['submission.pdf']]).toEqual([null, false]);
    expect(hashesIn(output)).toMatchObject(rest);
    expect((await readPdf(join(folder, 'submission.pdf'))).text).toContain('Rev. B');
  });
});
