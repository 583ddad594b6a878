/* eslint-disable @typescript-eslint/no-non-null-assertion -- the compiler keeps every index within its array */
import { LIST, noFiniteValue, OutOfRange, valueIn, type Cell } from './cells.js';
import { holds, TOLERANCE } from './compare.js';
import { FormulaError } from './scanner.js';
import type { Cases, Extreme, Relation } from './syntax.js';

/** What a formula reads from. Each symbol has a slot. */
export interface Slots {
  readonly cells: Cell[];
  /** Values that hold from an earlier case. One is copied into `cells` when it is read. */
  readonly kept: readonly Cell[];
  /** Puts into `cells` a value that neither has, if it can be had. */
  fetch(slot: number): void;
  listAt(slot: number): readonly number[] | undefined;
  /** Places text on a scale, so that grades can be compared. */
  rank(text: string): number | undefined;
  /** Hears which branch of `cases`, or which option of min or max, governs. */
  readonly chose: ((node: Cases | Extreme, choice: number, options?: number[]) => void) | undefined;
}

/** An instruction is one of these and two arguments, `a` and `b`. A condition gives 1, 0 or NaN. */
export const enum Op {
  End,
  Constant,
  /** Reads slot `a`. `b` is 1 where only a number will do. */
  Read,
  /** Replaces the last value with what `calls[a]` makes of it. */
  Call,
  /** Whether it is one of the `b` texts from `constants[a]` on. */
  Among,
  /** By the relation whose `ORDERS` are `a`. */
  Compare,
  /** Joins a part of an "and" or an "or" to those before it, and goes to `a` if it is `b`, which decides. */
  Settle,
  /** Goes on if the condition holds, to `a` if it does not, and to `b` if that is not known. */
  Branch,
  /** Ends a branch of `cases` by going to `a`. */
  Jump,
  /** Tells a listener of `sites[a]`. */
  Chose,
  Least,
  Greatest,
  Negate,
  Abs,
  Sqrt,
  Square,
  /** By `constants[a]`. */
  Scale,
  Add,
  Subtract,
  Multiply,
  Divide,
  Power,
}

export interface Program {
  code: Int32Array;
  constants: Float64Array;
  /** The symbol that it works out, if any. */
  gives: string | undefined;
  /** By slot. */
  names: readonly string[];
  /** With the branch that was taken. */
  sites: (Extreme | [Cases, number])[];
  calls: ((last: Cell, slots: Slots) => Cell)[];
}

/** When each relation holds, as bits for "less", "equal" and "greater". */
export const ORDERS: Record<Relation, number> = { '<': 1, '=': 2, '<=': 3, '>': 4, '!=': 5, '>=': 6 };

/** Shared by the formulas in hand, each of which starts at `top` and leaves its answer there. */
export const STACK = { cells: new Float64Array(1 << 16), top: 0 };

/**
 * Works a formula. What is not known spreads to whatever depends on it, and every operand is still read, so
 * that all that is missing comes to light at once.
 *
 * This one loop is all that V8 has to make fast. It hands no number to a function but through the stack,
 * since V8 would otherwise put `value` on the heap at every turn.
 */
export function run(program: Program, slots: Slots): void {
  const { code, constants } = program;
  const { cells, kept, chose } = slots;
  const { cells: stack, top: base } = STACK;
  const limit = +LIST;
  let top = base;
  let value = NaN;
  try {
    for (let at = 0; ; at += 3) {
      const op: Op = code[at]!;
      let left = 0;
      const right = value;
      switch (op) {
        case Op.End:
          // Adding 0 turns -0 into 0.
          stack[base] = value + 0;
          return;
        case Op.Constant:
          stack[top++] = value;
          value = constants[code[at + 1]!]!;
          continue;
        case Op.Read: {
          const slot = code[at + 1]!;
          stack[top++] = value;
          value = cells[slot]!;
          if (value !== value) value = cells[slot] = kept[slot]!;
          if (value !== value) {
            STACK.top = top;
            slots.fetch(slot);
            value = cells[slot]!;
          }
          if (value >= limit && (code[at + 2] === 1 || value === limit))
            throw misplaced(cells[slot]!, program.names[slot]);
          continue;
        }
        case Op.Among: {
          const first = code[at + 1]!;
          let option = first + code[at + 2]!;
          while (--option >= first && constants[option] !== value);
          stack[top] = value;
          if (value < limit) throw incomparable(stack[top]!, constants[first]!);
          if (value === value) value = option < first ? 0 : 1;
          continue;
        }
        case Op.Compare:
          left = stack[--top]!;
          if (left < limit && right < limit) {
            const isEqual = Math.abs(left - right) <= TOLERANCE * Math.max(Math.abs(left), Math.abs(right));
            value = code[at + 1]! & (isEqual ? 2 : left < right ? 1 : 4) ? 1 : 0;
            continue;
          }
          stack[top + 1] = right;
          value = +seldom(program, at, top, slots);
          continue;
        case Op.Call:
          stack[top] = value;
          value = +seldom(program, at, top, slots);
          break;
        case Op.Chose:
          if (!chose) continue;
          stack[top] = value;
          seldom(program, at, top, slots);
          continue;
        case Op.Settle:
          left = stack[--top]!;
          if (value === code[at + 2]) at = code[at + 1]! - 3;
          else if (value === value) value = left;
          continue;
        case Op.Branch:
          if (value !== 1) at = code[at + (value === 0 ? 1 : 2)]! - 3;
          if (value === value) value = stack[--top]!;
          continue;
        case Op.Jump:
          at = code[at + 1]! - 3;
          continue;
        case Op.Least:
          value = Math.min(stack[--top]!, right);
          continue;
        case Op.Greatest:
          value = Math.max(stack[--top]!, right);
          continue;
        case Op.Negate:
          value = -value;
          continue;
        case Op.Abs:
          value = Math.abs(value);
          continue;
        case Op.Sqrt:
          value = Math.sqrt(value);
          break;
        case Op.Square:
          value *= value;
          break;
        case Op.Scale:
          value *= constants[code[at + 1]!]!;
          break;
        case Op.Add:
        case Op.Subtract:
          left = stack[--top]!;
          value = left + (op === Op.Add ? right : -right);
          if (Math.abs(value) < RESIDUE * Math.abs(left)) value = 0;
          break;
        case Op.Multiply:
          value = (left = stack[--top]!) * right;
          break;
        case Op.Divide:
          value = (left = stack[--top]!) / right;
          break;
        case Op.Power:
          left = stack[--top]!;
          // JavaScript makes 1 of anything to the power of 0, even of what is not known.
          value = left === left ? left ** right : left;
      }
      if (!(Math.abs(value) < limit) && left === left && right === right) noFiniteValue();
    }
  } catch (error) {
    if (error instanceof OutOfRange) error.symbol ??= program.gives;
    throw error;
  } finally {
    STACK.top = base;
  }
}

/** What is left when equal terms cancel is rounding noise, not a value. */
export const RESIDUE = 1e-14;

/** The rare part of the instruction at `at`, whose operands are on the stack from `top`, or up to it. */
function seldom({ code, calls, sites }: Program, at: number, top: number, slots: Slots): Cell {
  const op: Op = code[at]!;
  const a = code[at + 1]!;
  const { cells: stack } = STACK;
  STACK.top = top + 1;
  if (op === Op.Call) return calls[a]!(stack[top]!, slots);
  if (op === Op.Compare) {
    const relation = (Object.keys(ORDERS) as Relation[]).find((each) => ORDERS[each] === a)!;
    return compare(stack[top]!, relation, stack[top + 1]!, slots);
  }
  const site = sites[a]!;
  if (Array.isArray(site)) slots.chose?.(...site);
  else {
    const options = site.options.map((_, option) => stack[top + 1 - site.options.length + option]! + 0);
    const chosen = Math[site.name](...options);
    if (!Number.isNaN(chosen)) slots.chose?.(site, options.indexOf(chosen), options);
  }
  return NaN;
}

export function compare(left: Cell, relation: Relation, right: Cell, slots: Slots): Cell {
  if (left < LIST && right < LIST) return holds(left, relation, right) ? 1 : 0;
  if (Number.isNaN(left) || Number.isNaN(right)) return NaN;
  if (left < LIST || right < LIST) throw incomparable(left, right);
  if (relation === '=' || relation === '!=') return (left === right) === (relation === '=') ? 1 : 0;
  const leftRank = slots.rank(String(valueIn(left)));
  const rightRank = slots.rank(String(valueIn(right)));
  if (leftRank === undefined || rightRank === undefined) throw incomparable(left, right);
  return holds(leftRank, relation, rightRank) ? 1 : 0;
}

/** Text or a list, where it cannot stand. */
export function misplaced(cell: Cell, name?: string): FormulaError {
  return new FormulaError(
    cell === LIST
      ? `The list ${name} can stand only inside a sum.`
      : `"${String(valueIn(cell))}" is not a number.`,
  );
}

function incomparable(left: Cell, right: Cell): FormulaError {
  return new FormulaError(`"${String(valueIn(left))}" and "${String(valueIn(right))}" cannot be compared.`);
}

/** A slot's value, as a formula would read it. */
export function readCell(slots: Slots, slot: number): Cell {
  const { cells, kept } = slots;
  if (Number.isNaN(cells[slot])) cells[slot] = kept[slot]!;
  if (Number.isNaN(cells[slot])) slots.fetch(slot);
  return cells[slot]!;
}
