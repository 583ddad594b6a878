import type { Design } from '../design/design.js';
import { decide } from '../formula/evaluate.js';
import { symbolsIn, type Condition, type Value } from '../formula/syntax.js';
import { cautionsOf, type Demand } from '../library/cautions.js';
import type { Edition } from '../library/edition.js';
import { servesType, SHIP } from '../library/header.js';
import type { SymbolSpec } from '../library/symbol.js';
import type { Gap } from '../record/not-checked.js';
import type { Coverage } from '../record/record.js';
import { editionBinding } from '../engine/choose-edition.js';
import type { SubjectTree } from '../engine/subject-tree.js';

export interface Unmet {
  warning: string;
  gap: Gap;
}

/** Each assessment that the rules ask of this ship, and that the submission does not hold. */
export function unmetDemands(design: Design, coverage: Coverage, tree: SubjectTree): Unmet[] {
  const { library, packs } = design.catalogue;
  return packs
    .flatMap((pack) => cautionsOf(pack).demands)
    .filter((demand) => servesType(library.header(demand.clause), design.ship.type))
    .filter((demand) => !isShown(demand, design, coverage))
    .flatMap((demand) => unmet(demand, design, tree) ?? []);
}

function isShown({ clause, shown_by: kinds }: Demand, { members }: Design, coverage: Coverage): boolean {
  if (kinds.length === 0) return !coverage.left_out.some(({ id }) => id === clause);
  const unassessed = new Set(coverage.unassessed_members);
  return members.some(({ record }) => kinds.includes(record.kind) && !unassessed.has(record.id));
}

function unmet(demand: Demand, design: Design, tree: SubjectTree): Unmet | undefined {
  const clause = design.catalogue.library.clause(demand.clause);
  const edition = editionBinding(clause, design.ship);
  const conditions = edition && conditionsOf(demand, edition);
  if (!conditions) return undefined;

  const { values, criteria } = tree.subject(SHIP).calculate(clause.id);
  if (criteria.some(({ label, met }) => met && label === demand.criterion)) return undefined;
  const given = (symbol?: SymbolSpec): Value | undefined =>
    symbol && design.particulars.get(design.catalogue.keyOf(symbol, SHIP))?.value;
  const scope = { read: (name: string) => values[name] ?? given(clause.symbols.get(name)) };
  if (conditions.some((condition) => decide(condition, scope) === false)) return undefined;

  const open = conditions.filter((condition) => decide(condition, scope) === undefined);
  const lacking = [...new Set(open.flatMap(symbolsIn))].filter((name) => scope.read(name) === undefined);
  const remedy =
    demand.shown_by.length > 0
      ? `Submit it separately, or assess a ${demand.shown_by.join(' or ')} here.`
      : `Submit it separately, and cover the topic ${clause.topic} to record that.`;
  const lack = `This ship ${open.length > 0 ? 'may need' : 'needs'} ${demand.what}, which this submission does not hold`;
  const warning = [
    `${lack} (${edition.reference}).`,
    open.length > 0
      ? `Whether it does turns on ${lacking.join(', ')}, which the design does not give.`
      : remedy,
  ].join(' ');
  return { warning, gap: { reference: edition.reference, what: `${lack}.` } };
}

/** Undefined where this edition lacks the criterion, and so does not make the demand. */
function conditionsOf({ criterion }: Demand, { parts }: Edition): Condition[] | undefined {
  const logics = parts.map(({ logic }) => logic);
  const applies = logics.flatMap((logic) => (logic.type === 'applies' ? logic.condition : []));
  if (criterion === undefined) return applies;
  const named = logics.filter((logic) => logic.type === 'require').find(({ label }) => label === criterion);
  return named && [...applies, ...(named.when ? [named.when] : [])];
}
