import { oneOf, parseBoolean } from '../input/fields.js';
import { Refusal, type Problems } from '../input/problems.js';
import { parseQuantity, type DecimalMark } from '../input/quantity.js';
import type { Tree } from '../input/tree.js';
import { conversionFactor, isWeighed, KGF } from '../input/units.js';
import { isDesignation, PROFILE } from '../library/section-inputs.js';
import { brokenBound, type SymbolSpec } from '../library/symbol.js';
import type { Place } from '../record/result.js';
import { withUnit } from '../record/wording.js';
import { parsePlate, parseProfile } from '../section/profile.js';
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
  const [symbol] = symbols;
  if (!symbol) throw new TypeError('An input needs a symbol.');
  if (isDesignation(symbol)) {
    if (convention.unit && conversionFactor(convention.unit, symbol.unit) !== 1)
      throw new Refusal(`a ${symbol.name} is written in mm.`);
    return { value: (symbol === PROFILE ? parseProfile : parsePlate)(text).name, origin: place };
  }
  if (symbol.choices)
    return {
      value: readChoice(
        text,
        symbols.flatMap(({ choices }) => choices ?? []),
      ),
      origin: place,
    };

  const entered = (symbol.list ? text.split(';') : [text]).map((part) => {
    const { number, unit = convention.unit } = parseQuantity(part, convention.decimalMark);
    return { number, unit, part };
  });
  let written = '';
  let weighed = false;
  const values = entered.map(({ number, unit, part }) => {
    const factor = unit === undefined ? 1 : conversionFactor(unit, symbol.unit);
    const value = factor === 1 ? number : Number((number * factor).toPrecision(15));
    refuseImpossible(value, part, symbols);
    if (unit === undefined || factor === 1) return value;
    written += `${written && '; '}${withUnit(String(number), unit)}`;
    weighed ||= isWeighed(unit, symbol.unit);
    return value;
  });
  return {
    value: symbol.list ? values : (values[0] ?? NaN),
    origin: written ? { ...place, written: weighed ? `${written} × ${GRAVITY}` : written } : place,
    entered,
  };
}

function refuseImpossible(value: number, text: string, symbols: SymbolSpec[]): void {
  if (Math.abs(value) > 1e15) throw new Refusal(`"${text}" is too large to be meant.`);
  for (const symbol of symbols) {
    const bound = brokenBound(symbol, value);
    if (bound)
      throw new Refusal(
        `"${text}" is not possible: the value must be ${/\d$/.test(bound) ? withUnit(bound, symbol.unit) : bound}.`,
      );
  }
}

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

function readChoice(text: string, choices: string[]): string {
  const isSwitch = choices.every((choice) => choice === 'true' || choice === 'false');
  return isSwitch ? String(parseBoolean(text)) : oneOf([...new Set(choices)], 'a choice here')(text);
}
