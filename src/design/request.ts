import { Fields } from '../input/fields.js';
import { InputError, Refusal, type Problems } from '../input/problems.js';
import { suggestion } from '../input/suggest.js';
import type { Tree } from '../input/tree.js';
import { loneInputs } from '../library/catalogue.js';
import { clashOf } from '../library/clashes.js';
import type { Header } from '../library/header.js';
import type { Library } from '../library/library.js';
import type { Dates } from '../record/record.js';
import type { Givens } from './design.js';
import { readDates } from './ship.js';
import { readTreeValue } from './value.js';

/** One clause to work, with no design round it. The ship's inputs and the member's stand together. */
export interface Request {
  clause: string;
  dates: Dates;
  inputs: Givens;
}

export function readRequest(
  tree: Tree,
  library: Library,
  today: string,
  problems: Problems,
): Request | undefined {
  const fields = new Fields(tree, 'a calculation', problems);
  const header = fields.required('clause', (id) => findClause(id, library));
  const dates = readDates(fields, today);
  const given = fields.tree('inputs');
  fields.tree('expect');
  fields.refuseRest();
  if (!header) return undefined;
  return {
    clause: header.id,
    dates,
    inputs: readInputs(given ?? { type: 'empty', place: tree.place }, header, library, problems),
  };
}

export function readInputs(tree: Tree, header: Header, library: Library, problems: Problems): Givens {
  const accepted = loneInputs(library, header);
  const isOwn = library.withSuppliers([header]).some(({ pack }) => pack.origin);
  const inputs: Givens = new Map();
  for (const { key, place, value } of new Fields(tree, '"inputs"', problems).rest()) {
    const symbols = accepted.get(key);
    if (!symbols)
      problems.add(place, `${header.id} has no input "${key}".${suggestion(key, accepted.keys())}`);
    const clash = isOwn && symbols && clashOf(symbols);
    if (clash) problems.add(place, `the ${clash}`);
    const given = symbols && readTreeValue(value, symbols, `${key}: `, problems);
    if (given) inputs.set(key, given);
  }
  return inputs;
}

function findClause(id: string, library: Library): Header {
  try {
    return library.header(id);
  } catch (error) {
    throw error instanceof InputError ? new Refusal(error.message) : error;
  }
}
