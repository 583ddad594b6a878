import { parseDate } from '../input/dates.js';
import { cleanText, Fields, oneOf, parseBoolean } from '../input/fields.js';
import { Refusal, type Problem, type Problems } from '../input/problems.js';
import { parseQuantity } from '../input/quantity.js';
import { suggestion } from '../input/suggest.js';
import type { Tree } from '../input/tree.js';
import { conversionFactor } from '../input/units.js';
import { Catalogue } from '../library/catalogue.js';
import { SHIP } from '../library/header.js';
import type { Library } from '../library/library.js';
import { builtInKey } from '../library/namesakes.js';
import type { Dates } from '../record/record.js';
import type { Design, Givens } from './design.js';
import { isOfOtherRules } from './other-rules.js';
import { readTreeValue } from './value.js';

/** A particular of other rules. It is a problem unless the design is drawn. */
type Unread = Problem & { key: string };

/** What is wrong is noted and left blank, so that the rest of the design can still be checked. */
export function readShip(
  tree: Tree,
  library: Library,
  today: string,
  problems: Problems,
  doubts?: Problems,
  fitted?: Catalogue,
): Pick<Design, 'ship' | 'particulars' | 'catalogue'> & { unread: Unread[] } {
  const fields = new Fields(tree, 'the ship', problems);
  const name = fields.required('name', cleanText) ?? '';
  const societies = [...new Set(library.packs.map((pack) => pack.society))];
  const society =
    fields.required('society', oneOf(societies, 'a society that the library holds rules for')) ?? '';
  const ofSociety = library.packs.filter(
    (pack) => !society || pack.society === society || pack.also_for?.includes(society),
  );
  const types = [...new Set(ofSociety.flatMap((pack) => pack.ship_types))];
  const type = fields.required('type', oneOf(types, 'a ship type that the library holds rules for')) ?? '';
  const catalogue =
    fitted ??
    new Catalogue(
      library,
      ofSociety.filter((pack) => !type || pack.ship_types.includes(type)),
      type,
    );

  const accepted = catalogue.shipInputs();
  const tolerance = (key: string, most: number): number | undefined =>
    fields.optional(accepted.has(key) ? builtInKey(key) : key, toleranceUpTo(most));
  const ship = {
    name,
    society,
    type,
    yard: fields.text('yard'),
    hull_number: fields.text('hull_number'),
    owner: fields.text('owner'),
    flag: fields.text('flag'),
    imo_number: fields.text('imo_number'),
    notation: fields.text('notation'),
    thickness_tolerance: tolerance('thickness_tolerance', 2),
    size_tolerance: tolerance('size_tolerance', 25),
    ...readDates(fields, today),
    submission_date_given: fields.tree('submission_date') !== undefined,
  };

  // An earlier date would drop every amendment that goes by the submission.
  if (ship.submission_date < ship.contract_date) {
    const given = fields.tree('submission_date');
    if (given)
      doubts?.add(
        given.place,
        `the submission date, ${ship.submission_date}, is before the contract date, and is taken as ${ship.contract_date}. Are the two the wrong way round?`,
      );
    ship.submission_date = ship.contract_date;
  }

  const particulars: Givens = new Map();
  const unread: Unread[] = [];
  for (const { key, place, value } of fields.rest()) {
    const symbols = accepted.get(key);
    if (!symbols) {
      const message = `the ship has no key "${key}".${suggestion(key, [...fields.known(), ...accepted.keys()])}`;
      if (isOfOtherRules(key, SHIP, catalogue)) unread.push({ key, place, message });
      else problems.add(place, message);
    }
    const given = symbols && readTreeValue(value, symbols, `${key}: `, problems);
    if (given) particulars.set(key, given);
  }
  return { ship, particulars, catalogue, unread };
}

function toleranceUpTo(most: number): (text: string) => number {
  return (text) => {
    const { number, unit = 'mm' } = parseQuantity(text);
    const tolerance = Number((number * conversionFactor(unit, 'mm')).toPrecision(15));
    if (tolerance >= 0 && tolerance <= most) return tolerance;
    throw new Refusal(
      `a tolerance is how far a reading may fall short, from 0 to ${most} mm, and not "${text}".`,
    );
  };
}

export function readDates(fields: Fields, today: string): Dates {
  return {
    contract_date: fields.required('contract_date', parseDate) ?? '',
    submission_date: fields.optional('submission_date', parseDate) ?? today,
    early_application: fields.optional('early_application', parseBoolean) ?? false,
  };
}
