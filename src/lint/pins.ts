import { forgetPlan } from '../engine/plan.js';
import { descendants, type Node, type NumberLiteral } from '../formula/syntax.js';
import { InputError, type Problems } from '../input/problems.js';
import { placeOfClause, type Clause } from '../library/clause.js';
import { nodesOf } from '../library/part.js';
import type { Place } from '../record/result.js';

/**
 * A number in a criterion, condition, table or default stands only in the Markdown, with no function to hold
 * it against. So the cases must hold it: move its last digit either way, and one of them has to fail.
 */
export function checkPins(clause: Clause, casesPass: () => boolean, problems: Problems): void {
  const sources: { nodes: Node[]; place: Place }[] = [
    ...clause.parts
      .filter(({ logic }) => logic.type !== 'formula' && logic.type !== 'plot')
      .map(({ logic, place }) => ({ nodes: nodesOf(logic), place })),
    { nodes: [...clause.defaults.values()], place: placeOfClause(clause) },
  ];
  for (const { nodes, place } of sources) {
    for (const number of nodes.flatMap(descendants).filter((node) => node.type === 'number')) {
      const unnoticed = neighbours(number).find((other) => passesWith(number, other, clause, casesPass));
      if (unnoticed !== undefined) {
        problems.add(
          place,
          `no case would fail if ${number.text} here were ${unnoticed}. Add one that tells them apart.`,
        );
      }
    }
  }
}

function neighbours({ value, text }: NumberLiteral): number[] {
  const places = text.split('.')[1]?.length ?? 0;
  const moved = [1, -1].map((direction) => Number((value + direction * 10 ** -places).toFixed(places)));
  return value === 0 ? moved.slice(0, 1) : moved;
}

function passesWith(
  number: NumberLiteral,
  other: number,
  { editions }: Clause,
  casesPass: () => boolean,
): boolean {
  const original = number.value;
  number.value = other;
  editions.forEach(forgetPlan);
  try {
    return casesPass();
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  } finally {
    number.value = original;
    editions.forEach(forgetPlan);
  }
}
