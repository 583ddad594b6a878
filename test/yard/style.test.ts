import { expect, test } from 'vitest';
import { withStyle } from '../../src/documents/style.js';
import { submission } from '../../src/documents/submission/submission.js';
import { check } from '../../src/operations/check.js';
import { readStyle } from '../../src/style/read-style.js';
import { designWith, folderWith, PILLAR } from '../support/files.js';
import { JPEG, PNG, svg } from '../support/logos.js';

const record = check(designWith([PILLAR]));
const read = (files) => readStyle(folderWith(files));
const logo = (content) => ({ 'style.yaml': 'logo: logo', logo: content });
const page = (style) =>
  withStyle(style, async () => {
    const document = await submission(record, 'governing');
    return document.wrap(document.parts.map((make) => make()));
  });

test('a style reaches its own run and no other, and the submission lists what it changed', async () => {
  const style = await read({
    'style.yaml': 'company: { name: <i>Yard</i> }',
    'style.css': ':root { --accent: teal; }',
    'templates/submission/clause.hbs': '<h2 id="{{anchor}}">Our {{title}}</h2>',
    'templates/basis.hbs': '<p>Our basis {{> chapter-heading outline.basis}}</p>',
  });
  const [styled, plain] = await Promise.all([page(style), page(undefined)]);
  const marks = [
    '&lt;i&gt;Yard',
    '--accent: teal',
    'Our Sectional',
    'Our basis',
    'basis.hbs, clause.hbs, style.css',
  ];
  expect(marks.filter((mark) => styled.includes(mark))).toEqual(marks);
  expect(marks.filter((mark) => plain.includes(mark))).toEqual([]);
});

test.each([
  ['png', PNG],
  ['jpeg', JPEG],
  ['svg+xml', `<?xml version="1.0"?><!DOCTYPE svg>${svg('<path id="a" fill="url(#b)"/><use href="#a"/>')}`],
])('a logo is embedded as image/%s', async (type, content) => {
  const style = await read(logo(content));
  expect(style.logo).toBe(`data:image/${type};base64,${Buffer.from(content).toString('base64')}`);
});

const wide = Buffer.from(PNG);
wide.writeUInt32BE(50_000, 16);

test.each([
  [logo(svg('<script>1</script>')), 'may run or load nothing, and <script> would'],
  [logo(svg('<g onload="1"/>')), '"onload" of <g>'],
  [logo(svg('<image href="photo.png"/>')), '"href" of <image>'],
  [logo(svg('<style>@import "more.css";</style>')), '<style> would'],
  [logo('GIF89a'), 'is not a PNG, a JPEG or'],
  [logo(PNG.subarray(0, 50)), 'is not a whole PNG'],
  [logo(JPEG.subarray(0, -4)), 'is not a whole JPEG'],
  [logo(wide), 'is 50000 by 4 pixels'],
  [logo(Buffer.alloc(2 ** 20 + 1)), 'is larger than 1 MB'],
  [{ 'style.yaml': 'logo: gone.png' }, 'gone.png: cannot be read'],
  [{ 'style.yaml': 'paper: Leter' }, /style\.yaml:1:8: .*Did you mean "Letter"/],
  [{ 'style.yaml': 'company: { name: Y, lines: [a, b, c, d, e, f] }' }, 'room for 5 lines'],
  [{ 'style.css': '\nh1 { background: url(a.png) }' }, /style\.css:2.*loads nothing/],
  [{ 'templates/covr.hbs': '' }, 'Did you mean "cover"?'],
  [{ 'templates/page.hbs': '' }, 'not a template that a style can replace'],
  [{ 'templates/cover.hbs': '{{#if}' }, 'cover.hbs: this template fails: Parse error on line 1'],
  [{ 'notes.txt': '' }, 'is not a style'],
])('bad style %# is refused', async (files, message) => {
  await expect(read(files)).rejects.toThrow(message);
});

test('a template that asks for what is not there is named', async () => {
  const style = await read({ 'templates/cover.hbs': '{{record.ship.nmae}}' });
  await expect(page(style)).rejects.toThrow(/cover\.hbs: this template fails: "nmae" not defined/);
});
