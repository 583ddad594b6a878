import { basename } from 'node:path';
import type { ListItem, RootContent } from 'mdast';
import { cleanText, Fields, oneOf, readScalar } from '../input/fields.js';
import { requireFolder } from '../input/folder.js';
import { fileError, Problems, Refusal } from '../input/problems.js';
import { readTextFile } from '../input/text-file.js';
import { parseTree } from '../input/tree.js';
import type { LicensedWording, ProseBlock } from '../record/clause.js';
import { sha256 } from '../record/fingerprint.js';
import { proseOf } from './body.js';
import { frontMatterOf, type Header } from './header.js';
import type { Library } from './library.js';
import { parseMarkdown } from './markdown.js';
import { markdownFiles } from './pack.js';

/** One file of a licensee's own text, and what it is the text of. */
export interface Overlay {
  file: string;
  clause: string;
  editions: string[];
  wording: LicensedWording;
}

/** Reads every Markdown file in the folder. Throws an InputError that holds every problem in them. */
export function readOverlays(folder: string, library: Library): Overlay[] {
  requireFolder(folder);
  const files = markdownFiles(folder);
  if (files.length === 0) throw fileError(folder, 'holds no wording: no .md file was found.');
  const problems = new Problems();
  const overlays = files.flatMap(
    (file) => problems.attempt({ kind: 'file', file }, () => readOverlay(file, library, problems)) ?? [],
  );
  for (const { file, clause, editions } of overlays) {
    for (const edition of editions) {
      const first = overlayFor(overlays, clause, edition)?.file;
      if (first !== file)
        problems.add({ kind: 'file', file }, `${first} words the ${edition} edition of ${clause} already.`);
    }
  }
  problems.throwIfAny();
  return overlays;
}

export function overlayFor(overlays: readonly Overlay[], id: string, edition: string): Overlay | undefined {
  return overlays.find(({ clause, editions }) => clause === id && editions.includes(edition));
}

function readOverlay(file: string, library: Library, problems: Problems): Overlay | undefined {
  const text = readTextFile(file);
  const frontMatter = frontMatterOf(text);
  if (!frontMatter) throw new Refusal('wording starts with "id" and "source" between "---" lines.');
  const tree = parseTree(frontMatter, file, problems, 2);
  if (!tree) return undefined;
  const fields = new Fields(tree, 'the wording', problems);
  const ids = library.headers.map(({ id }) => id);
  const clause = fields.required('id', oneOf(ids, 'a clause'));
  const source = fields.required('source', cleanText);
  if (!clause || source === undefined) return undefined;
  const editions = editionsOf(fields, library.header(clause), problems);
  fields.refuseRest();

  const nodes = parseMarkdown(text).children.filter(({ type }) => type !== 'yaml');
  if (nodes.length === 0) throw new Refusal('there is no text after the front matter.');
  const body = nodes.flatMap(
    (node) =>
      problems.attempt({ kind: 'file', file, line: node.position?.start.line }, () => prose(node, text)) ??
      [],
  );
  const digest = sha256(text).slice(0, 12);
  return { file, clause, editions, wording: { source, file: basename(file), digest, body } };
}

/** The text of one edition must never stand over the formulas of another, so a clause with several needs them named. */
function editionsOf(fields: Fields, { id, editions }: Header, problems: Problems): string[] {
  const known = editions.filter(({ record }) => !record.deleted).map(({ record }) => record.id);
  const given = fields.tree('edition');
  if (!given && known.length > 1)
    problems.add(fields.place, `say which "edition" of ${id} this is the text of: ${known.join(', ')}.`);
  if (!given) return known;
  const parse = (text: string): string => {
    if (known.includes(text)) return text;
    throw new Refusal(`${id} has no edition "${text}". It has: ${known.join(', ')}.`);
  };
  const items = given.type === 'list' && given.items.length > 0 ? given.items : [given];
  return items.flatMap((item) => readScalar(item, 'edition', parse, problems) ?? []);
}

function prose(node: RootContent, text: string): ProseBlock[] {
  if (node.type === 'list') return node.children.flatMap((item) => listItem(item, text));
  const block = proseOf(node, text);
  if (block) return [block];
  throw new Refusal(
    "wording is paragraphs, headings and lists only. Formulas, tables and criteria stay the library's.",
  );
}

/** Rules are cited by their numbers, so an item keeps the one that was typed, which Markdown would count afresh. */
function listItem({ children, position }: ListItem, text: string): ProseBlock[] {
  const marker = /^\d+[.)]/.exec(text.slice(position?.start.offset))?.[0] ?? '•';
  const blocks = children.flatMap((child) => prose(child, text));
  const [first] = blocks;
  const joined = first?.type === 'paragraph' ? first.content : undefined;
  const content = [{ type: 'text' as const, text: `${marker} ` }, ...(joined ?? [])];
  return [{ type: 'paragraph', content }, ...blocks.slice(joined ? 1 : 0)];
}
