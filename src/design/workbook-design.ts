import type { Problems } from '../input/problems.js';
import { loose } from '../input/suggest.js';
import type { Entry, Tree } from '../input/tree.js';
import type { Library } from '../library/library.js';
import { SHIP } from '../library/header.js';
import type { Place } from '../record/result.js';
import { filledCells, placeOfCell, placeOfRow, placeOfSheet, type Grid } from './grid.js';
import { folded } from './headings.js';
import { ownKey, readKeySheet, treeOfCell } from './key-sheet.js';
import {
  ANSWER_KEYS,
  DOCUMENT_KEYS,
  REVISION_KEYS,
  SHEETS,
  SHIP_KEYS,
  SIGNATORIES,
  TOLERANCE_KEYS,
  TOPIC_KEYS,
} from './keys.js';

const PARTICULARS = /^(?:ship|(?:ship|main|principal)?particulars)$/;
const OF_DOCUMENT = [...Object.keys(DOCUMENT_KEYS), ...SIGNATORIES.flatMap((role) => [role, `${role}_date`])];
const OF_DESIGN = ['format', ...Object.keys(TOPIC_KEYS)];

/** Whether a sheet holds a part of the design other than members. */
export function isDesignSheet({ sheet = '' }: Grid): boolean {
  return PARTICULARS.test(loose(sheet)) || Object.values(SHEETS).some((name) => loose(name) === loose(sheet));
}

/** All of a workbook but its members, in the shape of a YAML design. */
export function designTree(
  file: string,
  grids: readonly Grid[],
  library: Library,
  problems: Problems,
): Tree | undefined {
  const named = (name: string): Grid | undefined =>
    grids.find(({ sheet = '' }) => loose(sheet) === loose(name));
  const [particulars, second] = grids.filter(({ sheet = '' }) => PARTICULARS.test(loose(sheet)));
  if (second)
    problems.add(placeOfSheet(second), `the particulars are already on the sheet "${particulars?.sheet}".`);
  if (!particulars) {
    const advice = '"hullproof init design.xlsx" writes a workbook to start from.';
    return problems.add(
      { kind: 'file', file },
      `has no sheet of particulars, named "${SHEETS.ship}". ${advice}`,
    );
  }

  const declared = [...library.packs, ...library.headers].flatMap(({ symbols }) => [...symbols.values()]);
  const symbols = [...new Set(declared.filter(({ of }) => of === SHIP).map(({ name }) => name))];
  const isYards = (key: string): boolean => key in TOLERANCE_KEYS && symbols.includes(key);
  const own = [...Object.keys(SHIP_KEYS).filter((key) => !isYards(key)), ...OF_DOCUMENT, ...OF_DESIGN];
  const all = [...readKeySheet(particulars, { own, symbols }, problems).values()];
  const [cover, revisions] = [named(SHEETS.document), named(SHEETS.revisions)];
  const onCover = cover ? [...readKeySheet(cover, { own: OF_DOCUMENT }, problems).values()] : [];
  const ofDocument = all.filter(({ key }) => OF_DOCUMENT.includes(key));
  for (const { key, place } of onCover)
    if (ofDocument.some((other) => other.key === key)) problems.add(place, `"${key}" is given twice.`);

  const place = placeOfSheet(particulars);
  const document = withSignatories([...ofDocument, ...onCover]);
  if (revisions) document.push(entry('revisions', readRows(revisions, REVISION_KEYS, problems)));
  // A yard's own sheet of this name, from before it had a meaning, has no such column.
  const answers = named(SHEETS.answers);
  if (answers && headerOf(answers, 'clause') >= 0)
    document.push(entry('answers', readRows(answers, ANSWER_KEYS, problems)));
  return mapOf(place, [
    entry(
      'ship',
      mapOf(
        place,
        all.filter(({ key }) => !OF_DOCUMENT.includes(key) && !OF_DESIGN.includes(key)),
      ),
    ),
    entry('document', mapOf(place, document)),
    ...all
      .filter(({ key }) => OF_DESIGN.includes(key))
      .map((each) => (each.key in TOPIC_KEYS ? asList(each) : each)),
  ]);
}

function entry(key: string, value: Tree): Entry {
  return { key, place: value.place, value };
}

function mapOf(place: Place, entries: readonly Entry[]): Tree {
  return { type: 'map', place, entries: new Map(entries.map((each) => [each.key, each])) };
}

function asList({ key, value }: Entry): Entry {
  const texts = value.type === 'text' ? value.text.split(/[,;\n]/).filter((text) => text.trim()) : [];
  const items = texts.map((text): Tree => ({
    type: 'text',
    text: text.trim(),
    quoted: true,
    place: value.place,
  }));
  return entry(key, { type: 'list', place: value.place, items });
}

/** `prepared` and `prepared_date` are one signatory. */
function withSignatories(entries: readonly Entry[]): Entry[] {
  const roleOf = ({ key }: Entry): string => key.replace(/_date$/, '');
  const signatories = SIGNATORIES.flatMap((role) => {
    const parts = entries.filter((each) => roleOf(each) === role);
    const fields = parts.map(({ key, value }) => entry(key === role ? 'name' : 'date', value));
    return parts[0] ? entry(role, mapOf(parts[0].place, fields)) : [];
  });
  return [...entries.filter((each) => !SIGNATORIES.includes(roleOf(each))), ...signatories];
}

function headerOf({ rows }: Grid, key: string): number {
  return rows.findIndex((row) => filledCells(row).some(({ text }) => folded(text) === key));
}

/** A list with a row an entry, under a header that has the first of the keys. */
function readRows(grid: Grid, keys: object, problems: Problems): Tree {
  const [first = ''] = Object.keys(keys);
  const at = headerOf(grid, first);
  if (at < 0 && grid.rows.length > 0)
    problems.add(placeOfSheet(grid), `has no header row with a "${first}" column.`);
  const items = (at < 0 ? [] : grid.rows.slice(at + 1)).map((row) => {
    const fields = filledCells(row).flatMap((cell) => {
      const heading = grid.rows[at]?.cells[cell.column - 1]?.text ?? '';
      const key = ownKey(heading, Object.keys(keys)) ?? heading;
      const value = problems.attempt(placeOfCell(grid, cell.row, cell.column), () =>
        treeOfCell(grid, cell, key),
      );
      return value ? entry(key, value) : [];
    });
    return mapOf(placeOfRow(grid, row.number), fields);
  });
  return { type: 'list', place: placeOfSheet(grid), items };
}
