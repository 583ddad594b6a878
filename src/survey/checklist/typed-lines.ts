import { SHIP } from '../../library/header.js';
import { PROFILE } from '../../library/profile-inputs.js';
import { tolerancesOf, type ChecklistLine, type Measure, type SurveyItem } from '../../record/checklist.js';
import { groupBy } from '../../record/lists.js';
import { OUTCOMES, type Result } from '../../record/result.js';
import { remembering, rememberingFor } from '../../runtime/memo.js';
import type { Catalogue } from '../../library/catalogue.js';
import { basisOf, heldToDrawing } from '../scantlings.js';
import { itemsOf, reworded, type FoundItem } from './items.js';
import type { Results, Source } from '../results.js';
import { placeOf } from './route.js';
import { ruleLimits } from './rule-limits.js';

const OF_PROFILE = 'Gauge and measure the profile, and write its sizes as the design does.';
const BY_EYE =
  'Compare it with the approved drawing. The design gives no size that can be read off the steel.';

/** Items that ask for the same measurement share a line. */
export function linesOf(
  member: string,
  results: Results,
  found = allItems(member, results),
): ChecklistLine[] {
  const isMeasured = found.some(({ gauged }) => gauged?.symbol.unit === 'mm');
  const keyOf = ({ gauged, unreadable, item }: FoundItem): string =>
    JSON.stringify(
      gauged ? [gauged.holder, results.keyOf(gauged)] : (unreadable ?? [item.clause, item.block]),
    );
  const taken = new Map<number, number>();
  return [...groupBy(found, keyOf).values()].flatMap((same): ChecklistLine | [] => {
    const { stage = 'fabrication', gauged, unreadable } = same[0] ?? {};
    const own = same.map(({ item }) => item);
    const items = unreadable
      ? reworded(own, BY_EYE)
      : gauged?.symbol === PROFILE
        ? reworded(own, OF_PROFILE)
        : own;
    // A modulus that is worked from sizes is surveyed by their lines.
    const isCovered = ({ clause, block }: SurveyItem): boolean =>
      block >= 0 &&
      isMeasured &&
      results.of(member).some((result) => result.clause === clause && isWorked(result, block, results));
    if (unreadable && own.every(isCovered) && items.flatMap(({ text }) => text).length === 1) return [];

    const ordinal = Math.min(...own.map((item) => ordinalOf(member, item, results)));
    const count = (taken.get(ordinal) ?? 0) + 1;
    taken.set(ordinal, count);
    const borneOn = results
      .of(member)
      .filter(
        (result) =>
          own.some(({ clause }) => clause === result.clause) || (gauged && results.restsOn(result, gauged)),
      );
    return {
      number: `${member}/${ordinal}${count > 1 ? `-${count}` : ''}`,
      stage,
      member,
      ...placeOf(member, stage, results),
      items,
      measure: gauged && measureOf(member, gauged, results),
      ...standingOf(borneOn),
    };
  });
}

export function allItems(member: string, results: Results): FoundItem[] {
  return results.of(member).flatMap((result) => itemsOf(result, results));
}

export function standingOf(
  all: readonly Result[],
): Pick<ChecklistLine, 'clauses' | 'outcome' | 'utilisation' | 'least_margin'> {
  const results = all.filter(({ outcome }) => outcome !== 'not-applicable');
  const ratios = results.flatMap(({ utilisation }) => utilisation ?? []);
  return {
    clauses: [...new Set(results.map(({ clause }) => clause))],
    outcome: OUTCOMES.find((worst) => results.some(({ outcome }) => outcome === worst)) ?? 'survey',
    utilisation: ratios.length > 0 ? Math.max(...ratios) : null,
    least_margin: false,
  };
}

function isWorked(result: Result, block: number, results: Results): boolean {
  const logic = results.editionOf(result)?.parts[block]?.logic;
  const origin = logic?.type === 'survey' ? result.origins[logic.measure ?? ''] : undefined;
  return origin?.kind === 'clause' || origin?.kind === 'formula';
}

function measureOf(member: string, gauged: Source, results: Results): Measure {
  const { holder, symbol } = gauged;
  const { name, tex, means, unit, choices } = symbol;
  const given = results.given(gauged);
  const value =
    given ?? results.agreeingOn(member, gauged).find(({ values }) => name in values)?.values[name];
  const designed = typeof value === 'number' || typeof value === 'string' ? value : undefined;
  const measure: Measure = {
    name: results.keyOf(gauged),
    tex,
    means: symbol === PROFILE ? 'Profile' : means,
    unit,
    choices,
    holder,
    designed,
    basis: symbol === PROFILE ? 'gross' : basisOf(symbol),
    worked: given === undefined ? true : undefined,
    ...ruleLimits(member, gauged, designed, results),
  };
  return heldToDrawing(measure, tolerancesOf(results.design.ship));
}

/** An item's place among all that a member of the kind could have, whatever its inputs and the dates. */
export function ordinalOf(member: string, { clause, block }: SurveyItem, results: Results): number {
  const result = results.of(member).find((each) => each.clause === clause);
  const parts = surveyParts(results.design.catalogue)(results.members.get(member)?.record.kind ?? SHIP);
  return parts.indexOf(result && results.editionOf(result)?.parts[block]) + 1;
}

const surveyParts = rememberingFor((catalogue: Catalogue) =>
  remembering((kind): unknown[] =>
    catalogue.library
      .withSuppliers(catalogue.clausesFor(kind))
      .flatMap(({ id }) => catalogue.library.clause(id).parts.filter(({ logic }) => logic.type === 'survey')),
  ),
);
