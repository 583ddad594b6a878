import { LIST, unknownCells, type Cell } from '../formula/cells.js';
import { Formula } from '../formula/compile.js';
import { symbolsIn, type Comparison, type Node, type Relation } from '../formula/syntax.js';
import { FACTS, type Fact } from '../hull/drawn.js';
import type { Clause } from '../library/clause.js';
import type { Definer, Edition } from '../library/edition.js';
import type { Header } from '../library/header.js';
import type { Library } from '../library/library.js';
import type { Logic } from '../library/part.js';
import type { Link, SymbolSpec } from '../library/symbol.js';
import { TableReader } from '../library/table.js';
import { axisOf, type Axis } from './axes.js';

/** Where a worksheet keeps one symbol, and how it gets the value. */
export interface Slot {
  name: string;
  index: number;
  symbol: SymbolSpec;
  /** Undefined for an input. */
  definer: Definer | undefined;
  /** A step's formula, or an input's default. */
  formula: Formula | undefined;
  table: TableReader | undefined;
  axis: Axis | undefined;
  fact: Fact | undefined;
  supplier: Supplier | undefined;
  /** For a step that a table gives: the number of that table, and the step's place among what it gives. */
  source: number;
  column: number;
  /** For a step that a procedure gives: the slots that it reads. */
  uses: number[];
  /** Whether its default is a plain value. */
  isLiteral: boolean;
  /** Whether a supplier, the profile or the drawing could give it, or it names a case. */
  isReplaceable: boolean;
  /** A number from the one to the other breaks none of the symbol's bounds. */
  low: number;
  high: number;
}

/** The clause that an input is linked to. */
export interface Supplier {
  header: Header;
  /** The slot of its result. */
  result: number;
}

export interface Alternative {
  offered: Formula;
  relation: Relation;
  required: Formula;
  unit: string | undefined;
}

type Of<Type> = Extract<Logic, { type: Type }>;
export interface Limit {
  holds: Formula;
  logic: Of<'applies' | 'range'>;
}

/** A criterion, survey item or declared gap, with its position in the clause's body. */
export interface Test {
  logic: Of<'require' | 'survey' | 'unchecked'>;
  block: number;
  when: Formula | undefined;
  alternatives: Alternative[];
  /** Those of `logic`, whose shape varies. */
  type: Test['logic']['type'];
  label: string;
}

/** One edition of a clause, compiled. */
export interface Plan {
  clause: Clause;
  edition: Edition;
  slots: Slot[];
  /** No value for any slot. A copy of it is quicker to fill than a new array. */
  blank: readonly Cell[];
  names: string[];
  byName: Map<string, Slot>;
  tables: TableReader[];
  inputs: Slot[];
  steps: Slot[];
  /** Always worked. */
  results: Slot[];
  /** What a list of cases shows. */
  shown: Slot[];
  /** The last result. Of cases that are otherwise equal, its greatest governs. */
  main: Slot | undefined;
  applies: Limit[];
  ranges: Limit[];
  tests: Test[];
  warnings: { message: string; when: Formula | undefined }[];
}

const plans = new WeakMap<Edition, Plan>();

export function planOf(clause: Clause, edition: Edition, library: Library): Plan {
  let plan = plans.get(edition);
  if (!plan) plans.set(edition, (plan = makePlan(clause, edition, library)));
  return plan;
}

/** After a number in it has been changed. */
export function forgetPlan(edition: Edition): void {
  plans.delete(edition);
}

function makePlan(clause: Clause, edition: Edition, library: Library): Plan {
  const symbols = [...clause.symbols.values()];
  const names = symbols.map(({ name }) => name);
  const formulaOf = (node: Node): Formula => new Formula(node, names);
  const alternativeOf = ({ first, rest }: Comparison): Alternative[] =>
    rest.map(({ relation, operand }) => {
      const unsigned = [first, operand].map((side) => (side.type === 'negate' ? side.operand : side));
      const bare = [first, operand, ...unsigned].find((side) => side.type === 'symbol');
      const unit = bare && clause.symbols.get(bare.name)?.unit;
      return { offered: formulaOf(first), relation, required: formulaOf(operand), unit };
    });

  const logics = edition.parts.map(({ logic }) => logic);
  const tables = logics.flatMap((logic) =>
    logic.type === 'table' ? new TableReader(logic.table, names) : [],
  );
  const slots = symbols.map((symbol, index): Slot => {
    const { name, each, link, list, section, drawn, integer } = symbol;
    const definer = edition.definers.get(name);
    const node = definer ? definer.type === 'formula' && definer.expression : clause.defaults.get(name);
    const table =
      definer?.type === 'table' ? tables.find((reader) => reader.table === definer.table) : undefined;
    return {
      name,
      index,
      symbol,
      definer,
      formula: node ? new Formula(node, names, definer && name) : undefined,
      table,
      fact: drawn === undefined ? undefined : FACTS[drawn],
      supplier: link && supplierOf(link, library),
      axis: each ? axisOf(symbol, clause, library) : undefined,
      source: table ? tables.indexOf(table) : -1,
      column: table?.table.gives.indexOf(name) ?? -1,
      uses: definer?.type === 'procedure' ? definer.uses.map((used) => names.indexOf(used)) : [],
      isLiteral: !!node && symbolsIn(node).length === 0,
      isReplaceable: !!((link && !list) || (section ?? drawn ?? each)),
      low: integer ? LIST : Math.max(beside(symbol.above ?? -LIST, 1), symbol.min ?? -LIST),
      high: Math.min(beside(symbol.below ?? LIST, -1), symbol.max ?? LIST),
    };
  });
  const byName = new Map(slots.map((slot) => [slot.name, slot]));
  const slotsOf = (named: readonly { name: string }[]): Slot[] =>
    named.flatMap(({ name }) => byName.get(name) ?? []);
  const limits = (type: Limit['logic']['type']): Limit[] =>
    logics.flatMap((logic) => (logic.type === type ? { holds: formulaOf(logic.condition), logic } : []));

  return {
    clause,
    edition,
    slots,
    blank: unknownCells(slots.length),
    names,
    byName,
    tables,
    inputs: slotsOf(edition.inputs),
    steps: slots.filter(({ definer }) => definer),
    results: slots.filter(({ name }) => edition.results.includes(name)),
    shown: slotsOf(edition.symbols.filter(({ role, from }) => role === 'result' || from)),
    main: slotsOf(edition.symbols.filter(({ role }) => role === 'result')).at(-1),
    applies: limits('applies'),
    ranges: limits('range'),
    tests: logics.flatMap((logic, block): Test | [] => {
      if (logic.type !== 'require' && logic.type !== 'survey' && logic.type !== 'unchecked') return [];
      const alternatives = logic.type === 'require' ? logic.alternatives.flatMap(alternativeOf) : [];
      const label = logic.type === 'require' ? logic.label : '';
      return {
        logic,
        block,
        when: logic.when && formulaOf(logic.when),
        alternatives,
        type: logic.type,
        label,
      };
    }),
    warnings: logics.flatMap((logic) =>
      logic.type === 'warning' ? { message: logic.message, when: logic.when && formulaOf(logic.when) } : [],
    ),
  };
}

/** A number just above or below this one. */
function beside(bound: number, way: 1 | -1): number {
  return bound + way * Math.max(Math.abs(bound) * Number.EPSILON, Number.MIN_VALUE);
}

function supplierOf({ clause, name }: Link, library: Library): Supplier {
  const header = library.header(clause);
  return { header, result: [...header.symbols.keys()].indexOf(name) };
}

export function hasCriteria({ tests }: Plan): boolean {
  return tests.some(({ logic }) => logic.type === 'require');
}
