import { resolve } from 'node:path';
import { Fields, oneOf, readScalar } from '../input/fields.js';
import { Problems, Refusal } from '../input/problems.js';
import { decodeText, parseEncoding } from '../input/text-file.js';
import { parseTree, type Tree } from '../input/tree.js';
import type { Catalogue } from '../library/catalogue.js';
import type { Library } from '../library/library.js';
import { readCsv } from './csv.js';
import type { Design, Member } from './design.js';
import { readDocument } from './document.js';
import { checkIds } from './ids.js';
import { readMemberTable } from './member-table.js';
import { kindParser, readMember } from './member.js';
import { withRelativeOrigins } from './origins.js';
import { readShip } from './ship.js';
import { Sources, type SourceReader } from './sources.js';

/** Reads a YAML or JSON design and its tables. Throws an InputError that holds every problem in them. */
export function readDesign(file: string, library: Library, today: string, reader?: SourceReader): Design {
  const sources = new Sources(file, reader);
  const problems = new Problems();
  const tree = parseTree(decodeText(sources.readDesign(), file), file, problems);
  if (!tree) throw problems.error();
  if (tree.type !== 'map') {
    problems.add(tree.place, 'this is not a design: it has no "ship" and no "members" or "tables".');
    throw problems.error();
  }

  const fields = new Fields(tree, 'the design', problems);
  fields.optional('format', parseFormat);
  const shipTree = fields.tree('ship') ?? { type: 'empty', place: tree.place };
  const { ship, particulars, catalogue } = readShip(shipTree, library, today, problems);
  const { document, previous } = readDocument(fields.tree('document'), problems);
  const parseTopic = oneOf(catalogue.topics(), 'a topic of these rules');
  const topics = (key: string): string[] =>
    fields.list(key).flatMap((topic) => readScalar(topic, key, parseTopic, problems) ?? []);
  const [scope, include] = [topics('scope'), topics('include')];
  const [listed, tables] = [fields.list('members'), fields.list('tables')];
  const members = [
    ...listed.flatMap((member) => readMember(member, catalogue, problems) ?? []),
    ...tables.flatMap((table) => readTable(table, sources, catalogue, problems)),
  ];
  fields.refuseRest();
  checkIds(members, catalogue, problems);
  if (listed.length + tables.length + scope.length + include.length === 0) {
    problems.add(tree.place, 'there is nothing to assess. List members under "members" or "tables".');
  }
  problems.throwIfAny();
  const design = {
    ship,
    particulars,
    document,
    scope: scope.length > 0 ? scope : undefined,
    include,
    members,
    catalogue,
    sources: sources.list(),
    warnings: [],
    previous: previous && resolve(sources.locate(previous)),
  };
  return withRelativeOrigins(design, sources);
}

function parseFormat(text: string): void {
  if (text !== '1') throw new Refusal(`this release reads format 1, not "${text}".`);
}

function readTable(tree: Tree, sources: Sources, catalogue: Catalogue, problems: Problems): Member[] {
  const fields = new Fields(tree, 'a table', problems);
  const file = fields.required('file', String);
  // A kind that was refused is blank, so that no row is blamed for it.
  const kind = fields.tree('kind') && (fields.optional('kind', kindParser(catalogue)) ?? '');
  const encoding = fields.optional('encoding', parseEncoding);
  fields.refuseRest();
  const grid =
    file === undefined
      ? undefined
      : problems.attempt(tree.place, () => readCsv(sources.read(file), sources.locate(file), encoding));
  return grid ? readMemberTable(grid, kind, catalogue, problems) : [];
}
