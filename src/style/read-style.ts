import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { PAPER_HEIGHTS, type Paper, type Style } from '../documents/style.js';
import { cleanText, Fields, oneOf, readScalar } from '../input/fields.js';
import { requireFolder } from '../input/folder.js';
import { fileError, Problems, Refusal } from '../input/problems.js';
import { readTextFile } from '../input/text-file.js';
import { parseTree, type Tree } from '../input/tree.js';
import { loadsSomething, readLogo } from './logo.js';
import { readOverrides } from './templates.js';

const [SETTINGS, CSS, TEMPLATES] = ['style.yaml', 'style.css', 'templates'];
// The company block shares the cover with the revisions and the signatures.
const MOST_LINES = 5;
const LONGEST_LINE = 70;

/** Reads a style folder. Throws an InputError where any of it cannot be used. */
export async function readStyle(folder: string): Promise<Style> {
  requireFolder(folder);
  if (![SETTINGS, CSS, TEMPLATES].some((name) => existsSync(join(folder, name))))
    throw fileError(folder, `is not a style: it has no ${SETTINGS}, ${CSS} or ${TEMPLATES} folder.`);

  const problems = new Problems();
  const file = join(folder, SETTINGS);
  const tree = existsSync(file) ? parseTree(readTextFile(file), file, problems) : undefined;
  const fields = new Fields(tree ?? { type: 'empty', place: { kind: 'file', file } }, 'a style', problems);
  const paper = fields.optional('paper', oneOf(Object.keys(PAPER_HEIGHTS), 'a paper size')) ?? 'A4';
  const logo = fields.text('logo');
  const company = readCompany(fields.tree('company'), problems);
  fields.refuseRest();
  const css = readCss(join(folder, CSS), problems);
  const overrides = readOverrides(join(folder, TEMPLATES), problems);
  problems.throwIfAny();

  return {
    paper: paper as Paper,
    company,
    logo: logo && (await readLogo(join(folder, logo))),
    css,
    templates: Object.fromEntries(overrides.map(({ name, template }) => [name, template])),
    overrides: [...overrides.map(({ name }) => `${name}.hbs`), ...(css ? [CSS] : [])],
    text: JSON.stringify([company, css, overrides.map(({ source }) => source)]),
  };
}

function readCompany(tree: Tree | undefined, problems: Problems): Style['company'] {
  if (!tree) return undefined;
  const fields = new Fields(tree, 'the company', problems);
  const name = fields.required('name', parseLine) ?? '';
  const lines = fields.list('lines').flatMap((line) => readScalar(line, 'lines', parseLine, problems) ?? []);
  if (lines.length > MOST_LINES) problems.add(tree.place, `the company has room for ${MOST_LINES} lines.`);
  fields.refuseRest();
  return { name, lines };
}

function parseLine(text: string): string {
  const line = cleanText(text);
  if (line.length > LONGEST_LINE) throw new Refusal(`a line has room for ${LONGEST_LINE} characters.`);
  return line;
}

function readCss(file: string, problems: Problems): string {
  const css = existsSync(file) ? readTextFile(file) : '';
  for (const [index, text] of css.split('\n').entries()) {
    const place = { kind: 'file', file, line: index + 1 } as const;
    if (loadsSomething(text)) problems.add(place, 'a document loads nothing. Embed it as a data: address.');
    if (/<\/style/i.test(text)) problems.add(place, '"</style" cannot stand in a style sheet.');
  }
  return css;
}
