import { evaluate, type Scope } from './evaluate.js';
import { entryOf, indicesBetween, listLength } from './sums.js';
import { literal, symbolsIn } from './syntax.js';
import type { Condition, Expression, Sum } from './syntax.js';

export interface Numbers extends Scope {
  /** The digits to print for a symbol's value. */
  digits(name: string, value: number): string;
  isAngle(name: string): boolean;
  /** The indices of the sums being written out, innermost last. */
  indices?: readonly (readonly [string, number])[];
}

/** The same formula with values in place of symbols. A symbol with no value stays a symbol. */
export function substitute(node: Expression, numbers: Numbers, inAngle = false): Expression {
  const put = (part: Expression): Expression => substitute(part, numbers, inAngle);
  switch (node.type) {
    case 'symbol':
    case 'index': {
      const value =
        node.type === 'index'
          ? numbers.indices?.findLast(([name]) => name === node.name)?.[1]
          : entryOf(numbers.read(node.name), node.name, numbers.indices?.at(-1)?.[1]);
      if (value === undefined) return node;
      if (typeof value === 'string') return { type: 'text', value };
      if (node.type === 'index') return literal(value);
      const degrees = inAngle && numbers.isAngle(node.name);
      return { type: 'number', value, text: numbers.digits(node.name, value), degrees };
    }
    case 'negate':
      return { ...node, operand: put(node.operand) };
    case 'binary': {
      const operator = node.operator === 'beside' ? 'times' : node.operator;
      return { ...node, operator, left: put(node.left), right: put(node.right) };
    }
    case 'fraction':
      return { ...node, top: put(node.top), bottom: put(node.bottom) };
    case 'power':
      return { ...node, base: put(node.base), exponent: put(node.exponent) };
    case 'root':
      return { ...node, radicand: put(node.radicand), degree: node.degree && put(node.degree) };
    case 'group':
      return { ...node, inner: put(node.inner) };
    case 'call':
      return {
        ...node,
        argument: substitute(node.argument, numbers, !node.radians),
        power: node.power && put(node.power),
      };
    case 'extreme':
      return { ...node, options: node.options.map(put) };
    case 'sum':
      return expand(node, numbers);
    default:
      return node;
  }
}

export function substituteCondition(node: Condition, numbers: Numbers): Condition {
  switch (node.type) {
    case 'compare':
      return {
        ...node,
        first: substitute(node.first, numbers),
        rest: node.rest.map(({ relation, operand }) => ({ relation, operand: substitute(operand, numbers) })),
      };
    case 'among':
      return { ...node, subject: substitute(node.subject, numbers) };
    default:
      return { ...node, parts: node.parts.map((part) => substituteCondition(part, numbers)) };
  }
}

function expand(node: Sum, numbers: Numbers): Expression {
  const [first, last] = node.limits?.map((limit) => evaluate(substitute(limit, numbers), numbers)) ?? [
    1,
    listLength(symbolsIn(node.term).map((name) => numbers.read(name))),
  ];
  const terms = indicesBetween(first, last)?.map((index) =>
    substitute(node.term, { ...numbers, indices: [...(numbers.indices ?? []), [node.index, index]] }),
  );
  if (!terms) return node;
  if (terms.length === 0) return literal(0);
  const inner = terms.reduce((left, right) => ({ type: 'binary', operator: '+', left, right }));
  return { type: 'group', fence: 'round', inner };
}
