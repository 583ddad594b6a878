import type { Scalar } from '../formula/syntax.js';
import { supplierOf, type SymbolSpec } from '../library/symbol.js';
import type { Measure, SurveyItem } from '../record/checklist.js';
import type { SurveyStage } from '../record/clause.js';
import { isGiven, type Result } from '../record/result.js';
import type { Dependencies } from './dependencies.js';
import type { Target, Trials } from './trials.js';

export interface Gauged extends Target {
  symbol: SymbolSpec;
  designed?: Scalar;
  basis?: Measure['basis'];
}

export interface FoundItem extends SurveyItem {
  stage: SurveyStage;
  gauged?: Gauged;
}

const NET = /\bnet\b/i;
const GROSS = /\b(?:gross|as[- ]built)\b/i;

/** The survey items of one result, each with the input that a gauge would show. */
export function surveyItemsOf(result: Result, trials: Trials): FoundItem[] {
  const { clause, outcome, surveys } = result;
  if (outcome === 'not-applicable') return [];
  // A clause that is out of range stops before it chooses among its items, so all of them stand.
  const own = itemsIn(clause, trials.dependencies)
    .filter(({ block }) => outcome === 'out-of-range' || surveys.includes(block))
    .map(({ measure, ...item }) => ({ ...item, gauged: measure ? gaugedFor(result, measure, trials) : undefined }));
  return [...own, ...bypassedItems(result, trials)];
}

function itemsIn(clause: string, dependencies: Dependencies): (FoundItem & { measure?: string })[] {
  return (dependencies.editionOf(clause)?.parts ?? []).flatMap(({ block }, index) =>
    block.type === 'survey' ? { clause, block: index, stage: block.stage, measure: block.measure } : [],
  );
}

/** A net value that is given directly passes by the supplier that asks for the gross one to be gauged. */
function bypassedItems(result: Result, trials: Trials): FoundItem[] {
  const { dependencies } = trials;
  return (dependencies.editionOf(result.clause)?.inputs ?? []).flatMap((symbol) => {
    if (!symbol.from || !isGiven(result.origins[symbol.name])) return [];
    const gross = grossBehind(result.clause, symbol, dependencies);
    const items = gross ? itemsIn(gross.clause, dependencies) : [];
    return items
      .filter(({ measure }) => measure === gross?.symbol.name)
      .slice(0, 1)
      .map(({ clause, block, stage }) => ({ clause, block, stage, gauged: gaugedFor(result, symbol.name, trials) }));
  });
}

/** The input of the same unit from which a value is worked: one that its clause surveys, or calls gross. */
function grossBehind(
  clause: string,
  { name, unit, means }: Pick<SymbolSpec, 'name' | 'unit' | 'means'>,
  dependencies: Dependencies,
): { clause: string; symbol: SymbolSpec } | undefined {
  if (!NET.test(means)) return undefined;
  const [own, ...others] = dependencies.ofSymbol(clause, name);
  const link = own?.symbol.name === name ? supplierOf(own.symbol) : undefined;
  const behind = link ? dependencies.ofSymbol(link.clause, link.name) : own ? [own, ...others] : [];
  const alike = behind.filter(({ symbol, gathered }) => symbol.unit === unit && !gathered && !NET.test(symbol.means));
  return (
    alike.find((each) => itemsIn(each.clause, dependencies).some(({ measure }) => measure === each.symbol.name)) ??
    alike.find(({ symbol }) => GROSS.test(symbol.means))
  );
}

function gaugedFor(result: Result, name: string, trials: Trials): Gauged | undefined {
  const edition = trials.dependencies.editionOf(result.clause);
  const named = edition?.symbols.find((symbol) => symbol.name === name);
  const input = edition?.inputs.find((symbol) => symbol.name === name);
  const gauge = (symbol: SymbolSpec): Gauged | undefined => {
    const holder = trials.holderOf(result.member, symbol);
    if (holder === undefined || symbol.list) return undefined;
    const given = trials.inputsOf(holder).get(symbol.name)?.value;
    const basis = NET.test(symbol.means) ? 'net' : GROSS.test(symbol.means) ? 'gross' : undefined;
    return { holder, name: symbol.name, symbol, basis, designed: typeof given === 'object' ? undefined : given };
  };

  const direct = input && gauge(input);
  if (direct?.designed !== undefined) return direct;
  const behind = named && grossBehind(result.clause, named, trials.dependencies);
  const gross = behind && gauge(behind.symbol);
  if (gross?.designed !== undefined) return { ...gross, basis: 'gross' };
  const worked = result.values[name];
  return direct && { ...direct, designed: typeof worked === 'object' ? undefined : worked };
}
