import { PROFILE } from '../../library/profile-inputs.js';
import type { SurveyItem } from '../../record/checklist.js';
import type { Paragraph, SurveyStage } from '../../record/clause.js';
import { isGiven, type Result } from '../../record/result.js';
import { plainText } from '../../record/wording.js';
import { basisOf } from '../scantlings.js';
import type { Results, Source } from '../results.js';

export interface FoundItem {
  item: SurveyItem;
  stage: SurveyStage;
  /** The input that a gauge, a tape or a stamp shows. */
  gauged?: Source;
  /** The clause asks for a value that none shows. */
  unreadable?: true;
}

export function paragraph(text: string): Paragraph {
  return [{ type: 'text', text }];
}

/** The survey items of one result. */
export function itemsOf(result: Result, results: Results): FoundItem[] {
  const { clause, outcome, surveys, origins } = result;
  const edition = results.editionOf(result);
  if (!edition || outcome === 'not-applicable') return [];
  const { title } = results.design.catalogue.library.header(clause);
  const about = { clause, reference: edition.reference, title };
  const found = edition.parts.flatMap(({ block }, index): FoundItem | [] => {
    // A clause that is out of range stops before it chooses among its items, so all of them stand.
    if (block.type !== 'survey' || (outcome !== 'out-of-range' && !surveys.includes(index))) return [];
    const { stage, measure, text } = block;
    const gauged = measure ? gaugedFor(result, measure, results) : undefined;
    return {
      item: { ...about, block: index, text },
      stage,
      gauged,
      ...(measure && !gauged && { unreadable: true }),
    };
  });
  // A net value that is given passes by the supplier that asks for the gross one to be gauged.
  const isPassedBy = edition.inputs.some(
    (symbol) =>
      symbol.from &&
      isGiven(origins[symbol.name]) &&
      /^t_off|^Z_off/.test(symbol.name) &&
      basisOf(symbol) === 'net',
  );
  const standIn: FoundItem = {
    item: { ...about, block: -1, text: [] },
    stage: 'fabrication',
    unreadable: true,
  };
  return isPassedBy ? [...found, standIn] : found;
}

/** The symbol itself, or else the profile or the one gross size that it is worked from. Never a net value or a modulus. */
function gaugedFor(result: Result, name: string, results: Results): Source | undefined {
  const edition = results.editionOf(result);
  const named = edition?.symbols.find((symbol) => symbol.name === name);
  const sources = results.behind(result, name);
  const profile = sources.find(({ symbol }) => symbol === PROFILE);
  if (profile) return profile;
  const isReadable = ({ symbol }: Source): boolean =>
    !symbol.list && basisOf(symbol) !== 'net' && !/^[cm]?m[34]$/.test(symbol.unit ?? '');

  const input = edition?.inputs.find((symbol) => symbol.name === name);
  const holder = input && results.holderOf(result.member, input);
  const own = input && holder !== undefined ? { holder, symbol: input } : undefined;
  if (own && results.given(own) !== undefined) return isReadable(own) ? own : undefined;
  const alike = sources.filter((source) => source.symbol.unit === named?.unit && isReadable(source));
  const gross = alike.filter(({ symbol }) => basisOf(symbol) === 'gross');
  // A web's and a flange's thickness may both stand behind one value, and then neither replaces it.
  if (named && basisOf(named) !== 'gross' && new Set(gross.map(({ symbol }) => symbol.name)).size === 1)
    return gross[0];
  return own && isReadable(own) ? own : undefined;
}

/** The items of a line that asks for something else than they do. What else they say to see to is kept. */
export function reworded(items: readonly SurveyItem[], task: string): SurveyItem[] {
  const kept = (text: Paragraph): Paragraph[] => {
    const rest = /\bsee that\b.*/is.exec(plainText(text))?.[0];
    return rest ? [paragraph(`S${rest.slice(1)}`)] : [];
  };
  return items.map((item, index) => ({
    ...item,
    text: [...(index === 0 ? [paragraph(task)] : []), ...item.text.flatMap(kept)],
  }));
}
