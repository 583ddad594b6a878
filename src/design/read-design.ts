import { resolve } from 'node:path';
import { Fields, oneOf, readScalar } from '../input/fields.js';
import { describeProblem, Problems, Refusal } from '../input/problems.js';
import { decodeText } from '../input/text-file.js';
import { parseTree, type Tree } from '../input/tree.js';
import type { Catalogue } from '../library/catalogue.js';
import { isDrawn, isDrawnKind } from '../library/drawn-kinds.js';
import type { Library } from '../library/library.js';
import { isWorkbook } from '../workbook/read-workbook.js';
import type { Design } from './design.js';
import { readDocument } from './document.js';
import { buildHulls, placeDrawnMembers, withRunsExpanded } from './drawn-members.js';
import { readFeResults } from './fe-results.js';
import { checkIds } from './ids.js';
import { readMemberSheets, readSheets, type SheetGrid } from './member-sheets.js';
import { readMember } from './member.js';
import { rebaseOrigins } from './origins.js';
import { setAside } from './other-rules.js';
import { fittedTo, kindsIn, refuseClashes, reviewNamesakes } from './own-names.js';
import { RefusedDrawing } from './refused-drawing.js';
import { reviewValues } from './review.js';
import { readShip } from './ship.js';
import { Sources, type SourceReader } from './sources.js';
import { readTables } from './tables.js';
import { designTree } from './workbook-design.js';

/** Reads a YAML, JSON or workbook design and its tables. Throws an InputError that holds every problem in them. */
export function readDesign(file: string, library: Library, today: string, reader?: SourceReader): Design {
  return readBy(file, library, today, new Sources(file, reader));
}

function readBy(file: string, library: Library, today: string, sources: Sources, fitted?: Catalogue): Design {
  const [problems, doubts] = [new Problems(), new Problems()];
  const bytes = sources.readDesign();
  const sheets: SheetGrid[] | undefined =
    isWorkbook(bytes) || /\.xls[xm]$/i.test(file) ? readSheets(bytes, file) : undefined;
  const tree = sheets
    ? designTree(file, sheets, library, problems)
    : parseDesign(bytes, file, problems, doubts);
  if (!tree) throw problems.error();

  const fields = new Fields(tree, 'the design', problems);
  fields.optional('format', parseFormat);
  fields.tree('$schema');
  const shipTree = fields.tree('ship') ?? { type: 'empty', place: tree.place };
  const { ship, particulars, catalogue, unread } = readShip(
    shipTree,
    library,
    today,
    problems,
    doubts,
    fitted,
  );
  const context = { catalogue, problems, doubts };
  const { document, previous } = readDocument(fields.tree('document'), context);
  const parseTopic = oneOf(catalogue.topics(), 'a topic of these rules');
  const topics = (key: string): string[] =>
    fields.list(key).flatMap((topic) => readScalar(topic, key, parseTopic, problems) ?? []);
  const [scope, include] = [topics('scope'), topics('include')];
  const members = [
    ...fields.list('members').flatMap((member) => readMember(member, context) ?? []),
    ...readTables(fields.list('tables'), sources, context),
    ...readMemberSheets(sheets ?? [], context),
  ];
  const meant = fitted ?? fittedTo(members, catalogue);
  if (meant !== catalogue) return readBy(file, library, today, sources, meant);
  refuseClashes(kindsIn(members, fields.list('fe_results').length > 0, catalogue), catalogue);
  for (const member of members)
    if (isDrawnKind(member.record.kind) && !catalogue.isDrawn(member.record.kind)) member.typed = true;
  const draws = members.some(isDrawn);
  const models = readFeResults(fields.list('fe_results'), members, { ...context, sources });
  fields.refuseRest();
  if (draws) setAside('the ship', unread, doubts);
  else for (const { place, message } of unread) problems.add(place, message);
  if (draws) placeDrawnMembers(members, problems);
  checkIds(members, catalogue, problems);
  if (problems.count + members.length + models.length + scope.length + include.length === 0) {
    const advice = sheets
      ? 'Add a sheet named after a member kind, with a row a member.'
      : 'List members under "members" or "tables".';
    problems.add(tree.place, `there is nothing to assess. ${advice}`);
  }
  const hulls = draws ? buildHulls(members, particulars, context, (place) => sources.rebase(place)) : [];
  const expanded = draws ? withRunsExpanded(members, hulls) : members;
  // A run's longitudinals take ids of their own.
  if (hulls.length > 0 && problems.count === 0) checkIds(expanded, catalogue, problems);
  if (problems.count > 0)
    throw hulls.length > 0 ? new RefusedDrawing(problems.list(), hulls, members) : problems.error();
  reviewValues(particulars, members, context);
  reviewNamesakes(particulars, members, context);
  const design = {
    ship,
    particulars,
    document,
    scope: scope.length > 0 ? scope : undefined,
    include,
    members: expanded,
    hulls: hulls.length > 0 ? hulls : undefined,
    models,
    catalogue,
    sources: sources.list(),
    warnings: doubts
      .list()
      .map(({ place, message }) => describeProblem({ place: sources.rebase(place), message })),
    previous: previous && resolve(sources.locate(previous)),
  };
  rebaseOrigins(design, sources);
  return design;
}

function parseDesign(
  bytes: Uint8Array,
  file: string,
  problems: Problems,
  doubts: Problems,
): Tree | undefined {
  const doubt = (message: string): void => doubts.add({ kind: 'file', file }, message);
  // Pasted text brings spaces that YAML does not take for spaces.
  const text = decodeText(bytes, file, { doubt }).replace(/[\u00A0\u3000]/g, ' ');
  const tree = parseTree(text, file, problems);
  if (!tree || tree.type === 'map') return tree;
  const advice = /\.[ct]sv$/i.test(file)
    ? ' A table is named under "tables" in a design; "hullproof init" writes one.'
    : '';
  return problems.add(
    tree.place,
    `this is not a design: it has no "ship" and no "members" or "tables".${advice}`,
  );
}

function parseFormat(text: string): void {
  if (!/^1(?:\.0)?$/.test(text)) throw new Refusal(`this release reads format 1, not "${text}".`);
}
