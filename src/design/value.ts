import { cleanText, oneOf, parseBoolean } from '../input/fields.js';
import { Refusal, type Problems } from '../input/problems.js';
import { parseQuantity, type DecimalMark, type Quantity } from '../input/quantity.js';
import type { Tree } from '../input/tree.js';
import { conversionFactor, isWeighed, KGF } from '../input/units.js';
import { isDesignation, PROFILE } from '../library/profile-inputs.js';
import { brokenBound, type SymbolSpec } from '../library/symbol.js';
import { groupBy } from '../record/lists.js';
import type { Place } from '../record/result.js';
import { withUnit } from '../record/wording.js';
import { readNotation } from '../profile/notation.js';
import { parsePlate, parseProfile } from '../profile/profile.js';
import { rememberingFor } from '../runtime/memo.js';
import type { Given } from './design.js';

export const GRAVITY = withUnit(String(KGF), 'm/s2');

/** How a table's column writes its numbers. */
export interface Convention {
  unit?: string;
  decimalMark?: DecimalMark;
}

/** Reads one input, which must suit every clause that takes it. */
export function readValue(
  text: string,
  symbols: SymbolSpec[],
  place: Place,
  convention: Convention = {},
): Given {
  const symbol = symbols[0];
  if (!symbol) throw new TypeError('An input needs a symbol.');
  if (symbol.names) return { value: cleanText(text), origin: place };
  if (isDesignation(symbol)) {
    if (convention.unit && conversionFactor(convention.unit, symbol.unit) !== 1)
      throw new Refusal(`a ${symbol.name} is written in mm.`);
    if (symbol !== PROFILE) return { value: parsePlate(text).name, origin: place };
    const { name } = parseProfile(text);
    const marks = name === text ? [] : readNotation(text).grades;
    return marks.length > 0 ? { value: name, origin: place, marks } : { value: name, origin: place };
  }
  if (symbol.choices) return { value: choiceParser(symbols)(text), origin: place };

  const entered = symbol.list
    ? text.split(';').map((part) => enter(part, symbols, convention))
    : [enter(text, symbols, convention)];
  const value = symbol.list ? entered.map((each) => each.value) : (entered[0]?.value ?? NaN);
  if (!entered.some(isConverted)) return { value, origin: place, entered };
  const converted = entered.filter(isConverted);
  const typed = converted.map(({ number, unit }) => withUnit(String(number), unit)).join('; ');
  const weighed = converted.some(({ unit = '' }) => isWeighed(unit, symbol.unit));
  // A spread that adds a key makes an object that is slow to copy again.
  const origin = Object.assign({}, place, { written: weighed ? `${typed} × ${GRAVITY}` : typed });
  return { value, origin, entered };
}

interface Entered extends Quantity {
  factor: number;
  /** In the symbol's unit. */
  value: number;
}

function enter(text: string, symbols: SymbolSpec[], convention: Convention): Entered {
  const { number, unit = convention.unit } = parseQuantity(text, convention.decimalMark);
  const factor = unit === undefined ? 1 : conversionFactor(unit, symbols[0]?.unit);
  const value = factor === 1 ? number : Number((number * factor).toPrecision(15));
  refuseImpossible(value, text, symbols);
  return { number, unit, factor, value };
}

function isConverted({ factor }: Entered): boolean {
  return factor !== 1;
}

function refuseImpossible(value: number, text: string, symbols: SymbolSpec[]): void {
  if (Math.abs(value) > 1e15) throw new Refusal(`"${text}" is too large to be meant.`);
  const broken = boundsOf(symbols).find((symbol) => brokenBound(symbol, value));
  const bound = broken && brokenBound(broken, value);
  if (bound)
    throw new Refusal(
      `"${text}" is not possible: the value must be ${/\d$/.test(bound) ? withUnit(bound, broken.unit) : bound}.`,
    );
}

/** The first symbol with each set of limits. Most clauses that take an input limit it alike. */
const boundsOf = rememberingFor((symbols: SymbolSpec[]) =>
  [
    ...groupBy(
      symbols,
      ({ above, min, below, max, integer }) => `${above} ${min} ${below} ${max} ${integer}`,
    ).values(),
  ].flatMap((alike) => alike.slice(0, 1)),
);

/** Reads an input of a YAML or JSON file. An empty one is missing, never zero. */
export function readTreeValue(
  tree: Tree,
  symbols: SymbolSpec[],
  prefix: string,
  problems: Problems,
): Given | undefined {
  if (tree.type === 'empty') return undefined;
  const parts = tree.type === 'list' && symbols[0]?.list ? tree.items : [tree];
  const texts = parts.flatMap((part) => (part.type === 'text' ? part.text : []));
  if (texts.length < parts.length) return problems.add(tree.place, `${prefix}expected a single value.`);
  const unit = tree.type === 'text' ? tree.unit : undefined;
  return problems.attempt(
    tree.place,
    () => readValue(texts.join(';'), symbols, tree.place, { unit }),
    prefix,
  );
}

const choiceParser = rememberingFor((symbols: SymbolSpec[]): ((text: string) => string) => {
  const choices = [...new Set(symbols.flatMap((symbol) => symbol.choices ?? []))];
  const isSwitch = choices.every((choice) => choice === 'true' || choice === 'false');
  return isSwitch ? (text): string => String(parseBoolean(text)) : oneOf(choices, 'a choice here');
});
