import { add, FENCED, OPERATIONS, root } from './arithmetic.js';
import { holds } from './compare.js';
import { applyFunction } from './functions.js';
import { FormulaError } from './scanner.js';
import { symbolsIn } from './syntax.js';
import type {
  Cases,
  Comparison,
  Condition,
  Expression,
  Extreme,
  Relation,
  Scalar,
  Sum,
  Value,
} from './syntax.js';

/** The formula does not hold for these values. */
export class OutOfRange extends Error {
  /** The symbol that was being worked. */
  symbol?: string;
}

/** `undefined` stands for "not known" throughout, and spreads to whatever depends on it. */
export interface Scope {
  read(name: string): Value | undefined;
  /** Places text on a scale, so that grades can be compared. */
  rank?(text: string): number | undefined;
  /** Hears which branch of `cases`, or which option of min or max, governs. */
  chose?(node: Cases | Extreme, choice: number, options?: number[]): void;
  /** The indices of the sums being worked, innermost last. */
  indices?: readonly (readonly [string, number])[];
}

const MOST_TERMS = 10_000;

export function evaluate(node: Expression, scope: Scope): Scalar | undefined {
  switch (node.type) {
    case 'number':
    case 'text':
      return node.value;
    case 'symbol':
      return readScalar(node.name, scope);
    case 'index':
      return scope.indices?.findLast(([name]) => name === node.name)?.[1];
    case 'constant':
      return node.name === 'pi' ? Math.PI : Math.E;
    case 'negate':
      return applyToOne(node.operand, scope, negated);
    case 'binary':
      return applyToPair(node.left, node.right, scope, OPERATIONS[node.operator]);
    case 'fraction':
      return applyToPair(node.top, node.bottom, scope, OPERATIONS['/']);
    case 'power':
      return applyToPair(node.base, node.exponent, scope, Math.pow);
    case 'root':
      return node.degree
        ? applyToPair(node.radicand, node.degree, scope, root)
        : applyToOne(node.radicand, scope, Math.sqrt);
    case 'group':
      return applyToOne(node.inner, scope, FENCED[node.fence] ?? Number);
    case 'call':
      return apply(
        node.power ? [node.argument, node.power] : [node.argument],
        scope,
        (argument, power = 1) => applyFunction(node.name, argument, node.radians) ** power,
      );
    case 'extreme':
      return apply(node.options, scope, (...options) => {
        const value = Math[node.name](...options);
        scope.chose?.(node, options.indexOf(value), options);
        return value;
      });
    case 'sum':
      return sum(node, scope);
    case 'cases':
      return cases(node, scope);
  }
}

export function decide(node: Condition, scope: Scope): boolean | undefined {
  switch (node.type) {
    case 'compare':
      return chain(node, scope);
    case 'among':
      return among(node, scope);
    default:
      return settle(node.parts, node.type === 'any', scope);
  }
}

export function compare(
  left: Scalar | undefined,
  relation: Relation,
  right: Scalar | undefined,
  scope: Scope,
): boolean | undefined {
  if (left === undefined || right === undefined) return undefined;
  if (typeof left === 'number' && typeof right === 'number') return holds(left, relation, right);
  if (typeof left === 'string' && typeof right === 'string') {
    if (relation === '=' || relation === '!=') return (left === right) === (relation === '=');
    const [leftRank, rightRank] = [scope.rank?.(left), scope.rank?.(right)];
    if (leftRank !== undefined && rightRank !== undefined) return holds(leftRank, relation, rightRank);
  }
  throw new FormulaError(`"${left}" and "${right}" cannot be compared.`);
}

/** The values that a sum's index takes. */
export function indicesOf(node: Sum, scope: Scope): number[] | undefined {
  const [first, last] = node.limits
    ? node.limits.map((limit) => evaluate(limit, scope))
    : [1, listLength(node, scope)];
  if (first === undefined || last === undefined) return undefined;
  const count = Number(last) - Number(first) + 1;
  if (!Number.isInteger(count) || count < 0 || count > MOST_TERMS) {
    throw new OutOfRange(`a sum cannot run from ${first} to ${last}`);
  }
  return Array.from({ length: count }, (_, offset) => Number(first) + offset);
}

export function withIndex<Outer extends Scope>(scope: Outer, node: Sum, index: number): Outer {
  const indices = [...(scope.indices ?? []), [node.index, index]];
  // Methods are called on the scope itself, so that what they note is not lost with this copy.
  return {
    ...scope,
    read: scope.read.bind(scope),
    rank: scope.rank?.bind(scope),
    chose: scope.chose?.bind(scope),
    indices,
  };
}

// These three stop at the first decisive answer, even where an earlier one was not known.

export function settle(parts: readonly Condition[], decisive: boolean, scope: Scope): boolean | undefined {
  let otherwise: boolean | undefined = !decisive;
  for (const part of parts) {
    const answer = decide(part, scope);
    if (answer === decisive) return decisive;
    if (answer === undefined) otherwise = undefined;
  }
  return otherwise;
}

function chain({ first, rest }: Comparison, scope: Scope): boolean | undefined {
  let otherwise: true | undefined = true;
  let left = evaluate(first, scope);
  for (const { relation, operand } of rest) {
    const right = evaluate(operand, scope);
    const answer = compare(left, relation, right, scope);
    if (answer === false) return false;
    otherwise &&= answer;
    left = right;
  }
  return otherwise;
}

function among(
  { subject, options }: Extract<Condition, { type: 'among' }>,
  scope: Scope,
): boolean | undefined {
  let otherwise: false | undefined = false;
  const value = evaluate(subject, scope);
  for (const option of options) {
    const answer = compare(value, '=', evaluate(option, scope), scope);
    if (answer) return true;
    if (answer === undefined) otherwise = undefined;
  }
  return otherwise;
}

function readScalar(name: string, scope: Scope): Scalar | undefined {
  const value = scope.read(name);
  if (typeof value !== 'object') return value;
  const index = scope.indices?.at(-1)?.[1];
  if (index === undefined) throw new FormulaError(`The list ${name} can stand only inside a sum.`);
  const element = value[index - 1];
  if (element === undefined) throw new OutOfRange(`the list ${name} has no entry ${index}`);
  return element;
}

function apply(
  operands: Expression[],
  scope: Scope,
  operation: (...values: number[]) => number,
): number | undefined {
  const values = operands.map((operand) => evaluate(operand, scope));
  if (values.includes(undefined)) return undefined;
  const text = values.find((value) => typeof value === 'string');
  if (text !== undefined) throw new FormulaError(`"${text}" is not a number.`);
  return finite(operation(...(values as number[])));
}

function negated(value: number): number {
  return -value;
}

function applyToOne(
  operand: Expression,
  scope: Scope,
  operation: (value: number) => number,
): number | undefined {
  const value = evaluate(operand, scope);
  if (typeof value === 'string') throw new FormulaError(`"${value}" is not a number.`);
  return value === undefined ? undefined : finite(operation(value));
}

/** As `apply`, without its arrays: most of an assessment's time goes here. */
function applyToPair(
  left: Expression,
  right: Expression,
  scope: Scope,
  operation: (left: number, right: number) => number,
): number | undefined {
  const first = evaluate(left, scope);
  const second = evaluate(right, scope);
  if (first === undefined || second === undefined) return undefined;
  if (typeof first === 'number' && typeof second === 'number') return finite(operation(first, second));
  throw new FormulaError(`"${typeof first === 'string' ? first : second}" is not a number.`);
}

function finite(value: number): number {
  if (!Number.isFinite(value)) throw new OutOfRange('the formula has no finite value');
  return value === 0 ? 0 : value;
}

function cases(node: Cases, scope: Scope): Scalar | undefined {
  let choice = -1;
  for (const { value, condition } of node.branches) {
    choice += 1;
    const taken = condition ? decide(condition, scope) : true;
    if (taken === undefined) return undefined;
    if (!taken) continue;
    scope.chose?.(node, choice);
    return evaluate(value, scope);
  }
  throw new OutOfRange('no branch of the formula covers these values');
}

function listLength(node: Sum, scope: Scope): number | undefined {
  const values = symbolsIn(node.term).map((name) => scope.read(name));
  if (values.includes(undefined)) return undefined;
  const lengths = new Set(values.flatMap((value) => (typeof value === 'object' ? [value.length] : [])));
  if (lengths.size === 0) throw new FormulaError('A sum without limits needs a list to run over.');
  if (lengths.size > 1) throw new OutOfRange('the lists of a sum differ in length');
  return [...lengths][0];
}

function sum(node: Sum, scope: Scope): number | undefined {
  const terms = indicesOf(node, scope)?.map((index) =>
    applyToOne(node.term, withIndex(scope, node, index), Number),
  );
  if (!terms || terms.includes(undefined)) return undefined;
  return finite((terms as number[]).reduce(add, 0));
}
