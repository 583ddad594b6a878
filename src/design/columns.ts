import { parseBoolean } from '../input/fields.js';
import { Problems } from '../input/problems.js';
import { nearestName } from '../input/suggest.js';
import { conversionFactor, isSameUnit } from '../input/units.js';
import type { Catalogue } from '../library/catalogue.js';
import { SHIP } from '../library/header.js';
import { wasKind } from '../library/namesakes.js';
import { isDesignation } from '../library/profile-inputs.js';
import type { SymbolSpec } from '../library/symbol.js';
import type { Row } from '../workbook/sheet.js';
import { isPlaceholder, type Context } from './grid.js';
import { folded, isIdHeading, matchHeading, readingsOf } from './headings.js';
import { MEMBER_KEYS, noSuchInput } from './member.js';
import { isOfOtherRules, setAside } from './other-rules.js';
import type { Column } from './table-layout.js';

/** A column as one kind of member takes it. */
export interface InputColumn extends Column {
  name: string;
  symbols: SymbolSpec[];
}

/** Everyday headings that happen to be a letter away from some symbol. */
const PLAIN_WORDS = /^(?:no|nr|ref|rev|qty|by|ok|fr|dwg|date|name|item|type|remarks?|comments?)$/;
const OTHER_NAMES = new Map([
  ['note', 'notes'],
  ['partof', 'part_of'],
  ['member_kind', 'kind'],
]);

/** The columns that any member may have, by their keys. */
export function detailColumns(columns: readonly Column[], context: Context): Map<string, Column> {
  const details = new Map<string, Column>();
  for (const column of columns) {
    const name = folded(readingsOf(column.heading)[0]?.name ?? '');
    const key = isIdHeading(column.heading) ? 'id' : (OTHER_NAMES.get(name) ?? name);
    if (!MEMBER_KEYS.includes(key)) continue;
    if (details.has(key)) context.problems.add(column.place, `there is already a column for "${key}".`);
    else details.set(key, column);
  }
  return details;
}

export function inputColumns(
  columns: readonly Column[],
  kind: string,
  { catalogue, problems }: Context,
): InputColumn[] {
  const accepted = catalogue.memberInputs(kind);
  const [names, shipsOwn] = [[...accepted.keys()], shipNames(kind, catalogue)];
  const found: InputColumn[] = [];
  for (const column of columns) {
    const match = matchHeading(column.heading, names, shipsOwn);
    if (!match) continue;
    const { name, unit = column.unit } = match;
    const symbols = accepted.get(name) ?? [];
    if (found.some((other) => other.name === name))
      problems.add(column.place, `there is already a column for "${name}".`);
    if (unit && column.unit && !isSameUnit(unit, column.unit))
      problems.add(column.place, `the heading says "${unit}", and the row of units "${column.unit}".`);
    const fits =
      !unit ||
      symbols[0]?.choices ||
      problems.attempt(column.place, () => conversionFactor(unit, symbols[0]?.unit));
    found.push({ ...column, name, symbols, unit: fits ? unit : undefined });
  }
  return found;
}

/** The ship's names that a heading is told from. A later one takes no heading from a kind that is older. */
function shipNames(kind: string, catalogue: Catalogue): string[] {
  const names = [...catalogue.shipInputs().keys()];
  return wasKind(kind, catalogue.packs) ? names.filter((name) => !catalogue.isLater(name, SHIP)) : names;
}

/**
 * A yard's own column, such as "Position", may have the name of an input that is younger than its table.
 * It is left unread, with a warning, where no cell of it is anything like a value of that input.
 */
export function isNamesake(
  { heading, index, place }: Column,
  rows: readonly Row[],
  kinds: readonly string[],
  { catalogue, doubts }: Context,
): boolean {
  const takers = kinds.flatMap((kind) => {
    const accepted = catalogue.memberInputs(kind);
    const name = matchHeading(heading, [...accepted.keys()])?.name;
    const symbol = accepted.get(name ?? '')?.[0];
    return name && symbol ? { kind, name, symbol } : [];
  });
  if (!takers[0] || !takers.every(({ kind, name }) => catalogue.isLater(name, kind))) return false;
  const texts = rows.flatMap(({ cells }) => cells[index]?.text ?? []).filter((text) => !isPlaceholder(text));
  if (texts.length === 0 || takers.some(({ symbol }) => texts.some((text) => isLike(text, symbol))))
    return false;
  doubts.add(
    place,
    `the column "${heading}" holds no value of the input ${takers[0].name}, so it was not read.`,
  );
  return true;
}

function isLike(text: string, symbol: SymbolSpec): boolean {
  const { choices, names } = symbol;
  if (!choices) return names !== undefined || isDesignation(symbol) || /^\W*\d/.test(text.normalize('NFKC'));
  const isSwitch =
    choices.includes('true') &&
    new Problems().attempt({ kind: 'argument' }, () => parseBoolean(text)) !== undefined;
  return isSwitch || nearestName(text, choices) !== undefined;
}

/** A column that nothing reads is refused where it seems meant as an input, and otherwise earns a warning. */
export function reportUnused(
  column: Column,
  inputs: ReadonlyMap<string, InputColumn[]>,
  context: Context,
): void {
  const { catalogue, problems, doubts } = context;
  if (column.heading.startsWith('#')) return;
  const written = readingsOf(column.heading).at(-1)?.name ?? '';
  if ([...inputs.keys()].some((kind) => isOfOtherRules(written, kind, catalogue)))
    return setAside('the table', [{ key: written, place: column.place }], doubts);
  let later: string | undefined;
  for (const [kind, present] of PLAIN_WORDS.test(folded(written)) ? [] : inputs) {
    const names = [...catalogue.memberInputs(kind).keys()];
    const absent = names.filter((name) => !present.some((other) => other.name === name));
    const meantAmong = (counts: (name: string) => boolean): string | undefined =>
      nearestName(written, [...names.filter(counts), ...MEMBER_KEYS]) ??
      mentioned(written, absent.filter(counts));
    // A table that was read before an input came must still be read.
    const meant = meantAmong((name) => !catalogue.isLater(name, kind));
    later ??= meantAmong(() => true);
    if (meant === undefined && !shipNames(kind, catalogue).includes(written)) continue;
    const advice = `If the column is not an input, start its heading with "#".`;
    return problems.add(column.place, `a ${kind} ${noSuchInput(written, kind, catalogue, meant)} ${advice}`);
  }
  doubts.add(
    column.place,
    `no clause uses the column "${column.heading}", so it was not read. Is it ${later ? `meant as "${later}"` : 'misspelt'}?`,
  );
}

/** "Span l" means `l`. */
function mentioned(heading: string, names: readonly string[]): string | undefined {
  const words = heading.split(/[\s,/]+/);
  return names.find((name) => words.includes(name));
}
