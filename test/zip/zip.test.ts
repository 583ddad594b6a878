import { join } from 'node:path';
import fc from 'fast-check';
import { inflateRawSync } from 'node:zlib';
import { unzipSync } from 'fflate';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { readBag } from '../../src/evidence/read-bag.js';
import { writeBag } from '../../src/evidence/write-bag.js';
import { InputError } from '../../src/input/problems.js';
import { MEBIBYTE, openZip } from '../../src/zip/read-zip.js';
import { writeZip } from '../../src/zip/write-zip.js';
import { folderWith } from '../support/files.js';
import { readZip } from '../support/zip.js';

const directoryOf = (zip) => zip.indexOf('PK\x01\x02');

test('what is written is read back, here and by another reader', () => {
  const zip = writeZip({ 'a/선체.txt': '선체', empty: '', bytes: Uint8Array.of(0, 255) });
  const files = readZip(zip, 'x.zip');
  expect([...files.keys()]).toEqual(['a/선체.txt', 'empty', 'bytes']);
  expect(files.get('a/선체.txt').toString()).toBe('선체');
  expect([...unzipSync(zip).bytes]).toEqual([0, 255]);
});

test('the layout is that of the format: a local header, the data, the directory and its end', () => {
  const zip = Buffer.from(writeZip({ é: '123456789' }));
  const packed = zip.subarray(32, directoryOf(zip));
  const length = (value) => value.toString(16).padStart(2, '0') + '000000';
  // Version 2.0, a UTF-8 name, deflated, noon on 1 January 2000, and the check value of CRC-32.
  const common = `1400 0008 0800 0060 2128 2639f4cb ${length(packed.length)} 09000000 0200 0000`;
  const expected = [
    `504b0304 ${common} c3a9 ${packed.toString('hex')}`,
    `504b0102 1403 ${common} 0000 0000 0000 0000a481 00000000 c3a9`,
    `504b0506 0000 0000 0100 0100 ${length(48)} ${length(32 + packed.length)} 0000`,
  ];
  expect(zip.toString('hex')).toBe(expected.join('').replaceAll(' ', ''));
  expect(inflateRawSync(packed).toString()).toBe('123456789');
});

test.each(['../x', 'a/../../x', '/etc/x', 'C:/x', 'a\\..\\x', 'a//x', './x', 'a\nb'])(
  'the path %j is refused',
  (name) => expect(() => readZip(writeZip({ [name]: 'x' }), 'x.zip')).toThrow(/x\.zip: .*leaves its folder/),
);

test('a link, and a name given twice, are refused', () => {
  const link = Buffer.from(writeZip({ a: 'b' }));
  link.writeUInt16LE(0o120777, directoryOf(link) + 40);
  expect(() => readZip(link, 'x.zip')).toThrow(/a link/);
  const twice = Buffer.from(writeZip({ name1: 'a', name2: 'b' })).toString('latin1');
  expect(() => readZip(Buffer.from(twice.replaceAll('name2', 'name1'), 'latin1'), 'x.zip')).toThrow(/twice/);
});

test('too many entries, or too many bytes, are refused before anything is unpacked', () => {
  const zip = writeZip({ a: new Uint8Array(2 * MEBIBYTE), b: '' });
  expect(() => openZip(zip, 'x.zip', { entries: 1, bytes: 9 * MEBIBYTE })).toThrow(/2 entries/);
  expect(() => openZip(zip, 'x.zip', { entries: 9, bytes: MEBIBYTE })).toThrow(/2 MiB, and the limit is 1/);
});

test('an entry that understates its size is not unpacked', () => {
  const zip = Buffer.from(writeZip({ a: new Uint8Array(2 * MEBIBYTE) }));
  zip.writeUInt32LE(10, directoryOf(zip) + 24);
  expect(() => readZip(zip, 'x.zip', { entries: 9, bytes: MEBIBYTE })).toThrow(/"a" cannot be unpacked/);
});

test('a changed byte gives an input error or the true content, and nothing else', () => {
  const text = 'thickness 12.5 mm\n'.repeat(9);
  const zip = writeZip({ 'a.txt': text });
  const change = (at, mask) => {
    const changed = zip.map((byte, index) => (index === at ? byte ^ mask : byte));
    let files;
    try {
      files = readZip(changed, 'x.zip');
    } catch (error) {
      return error instanceof InputError;
    }
    return [...files.values()].every((content) => content.toString() === text);
  };
  fc.assert(fc.property(fc.nat(zip.length - 1), fc.integer({ min: 1, max: 255 }), change), {
    seed: 1,
    numRuns: 1000,
  });
});

test('what other systems do to a zip of a folder is undone', () => {
  const namesIn = (...names) => [
    ...readZip(writeZip(Object.fromEntries(names.map((name) => [name, '']))), 'x.zip').keys(),
  ];
  expect(
    namesIn('__MACOSX/bag/._a', 'bag/.DS_Store', 'bag\\data\\', 'bag\\data\\a', 'bag/Thumbs.db'),
  ).toEqual(['bag/data/a']);
  expect(namesIn('./', './a')).toEqual(['a']);
  expect(() => namesIn('a/b', 'a\\b')).toThrow(/twice/);
});

test.each([
  ['cp949', '기둥.csv'],
  ['shift_jis', '部材表.csv'],
])('a name in %s, as Explorer writes it, is read', (encoding, name) => {
  const written = iconv.encode(name, encoding).toString('latin1');
  const blank = 'n'.repeat(written.length);
  const zip = Buffer.from(writeZip({ [blank]: 'x' }))
    .toString('latin1')
    .replaceAll(blank, written);
  expect([...readZip(Buffer.from(zip, 'latin1'), 'x.zip').keys()]).toEqual([name]);
});

test.each(['NFC', 'NFD'])('a bag listed in %s is whole when it is zipped again the other way', (form) => {
  const path = 'data/기둥.csv'.normalize(form);
  const files = readZip(writeBag({ payload: { [path]: 'id' }, tags: {}, info: {} }), 'x.zip');
  const again = [...files].map(([name, bytes]) => [
    `bag/${name}`.normalize(form === 'NFC' ? 'NFD' : 'NFC').replaceAll('/', '\\'),
    bytes,
  ]);
  const zip = writeZip({ '__MACOSX/._bag': 'x', ...Object.fromEntries(again) });
  const bag = readBag(join(folderWith({ 'x.zip': zip }), 'x.zip'));
  expect([bag.findings, String(bag.files.get(path))]).toEqual([[], 'id']);
});
