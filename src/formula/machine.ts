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

/**
 * An instruction is one number: the operation in its lowest five bits, then where it finds its last operand, then
 * an argument. The value last worked stands apart, and those before it are on a stack. A condition gives 1, 0 or NaN.
 */
export const enum Op {
  End,
  /** Starts a new value. */
  Load,
  /** Replaces the last value with what `calls[argument]` makes of it. */
  Call,
  /** Whether it is one of the texts from `constants[argument]` up to a 0. */
  Among,
  /** By the relation whose `ORDERS` follow. */
  Compare,
  /** Joins a part of an "and" or an "or" to those before it, and goes to the argument once that is decided. */
  And,
  Or,
  /** Goes on if the condition holds, to the argument if it does not, and one short of that if it is not known. */
  Branch,
  Jump,
  /** Tells a listener of `sites[argument]`. */
  Chose,
  Negate,
  Abs,
  Sqrt,
  Square,
  Least,
  Greatest,
  Add,
  Subtract,
  Multiply,
  Divide,
  Power,
}

export const enum Operand {
  None = 0,
  /** The last value, with the one before it. */
  Stacked = 1 << 5,
  Constant = 2 << 5,
  /** A slot, which may hold text. */
  Scalar = 3 << 5,
  Number = 4 << 5,
}

export const enum Bits {
  Op = 31,
  Operand = 7 << 5,
  Argument = 8,
}

export interface Program {
  code: readonly number[];
  constants: readonly Cell[];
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
 * since V8 would otherwise put `value` on the heap at every turn. Rare cases share their code with common ones,
 * and a condition is held against 0.5, because V8 starts again at each branch or kind of number that is new to it.
 */
export function run(program: Program, slots: Slots): void {
  const { code, constants } = program;
  const { cells, kept, chose } = slots;
  const { cells: stack, top: base } = STACK;
  const limit = +LIST;
  let top = base;
  let value = NaN;
  try {
    for (let at = 0; ;) {
      const word = code[at++]!;
      let argument = word >> Bits.Argument;
      const operand: Operand = word & Bits.Operand;
      let left = value;
      let right = value;
      if (operand >= Operand.Scalar) {
        right = cells[argument]!;
        if (right !== right) right = cells[argument] = kept[argument]!;
        if (right !== right) {
          STACK.top = top;
          slots.fetch(argument);
          right = cells[argument]!;
        }
        if (right >= limit && (operand === Operand.Number || right === limit))
          throw misplaced(cells[argument]!, program.names[argument]);
      } else if (operand === Operand.Constant) right = constants[argument]!;
      else if (operand === Operand.Stacked) left = stack[--top]!;

      const op: Op = word & Bits.Op;
      const isKnown = right === right;
      let isSeldom = false;
      switch (op) {
        case Op.End:
          // Adding 0 turns -0 into 0.
          stack[base] = right + 0;
          return;
        case Op.Load:
          stack[top++] = left;
          value = right;
          continue;
        case Op.Among: {
          let option = argument;
          while (constants[option] !== 0 && constants[option] !== right) option++;
          if (right > limit) value = constants[option] === 0 ? 0 : 1;
          else if (isKnown) {
            stack[top] = right;
            throw incomparable(stack[top]!, constants[argument]!);
          }
          continue;
        }
        case Op.Compare: {
          argument = code[at++]!;
          if (!(left < limit && right < limit)) {
            isSeldom = true;
            break;
          }
          const isEqual = Math.abs(left - right) <= TOLERANCE * Math.max(Math.abs(left), Math.abs(right));
          value = argument & (isEqual ? 2 : left < right ? 1 : 4) ? 1 : 0;
          continue;
        }
        case Op.Chose:
          if (!chose) continue;
          isSeldom = true;
          break;
        case Op.Call:
          isSeldom = true;
          break;
        case Op.And:
        case Op.Or:
          if (op === Op.Or ? right > 0.5 : right < 0.5) at = argument;
          else if (isKnown) value = left;
          continue;
        case Op.Branch:
          if (!(right > 0.5)) at = argument - (isKnown ? 0 : 1);
          if (isKnown) value = stack[--top]!;
          continue;
        case Op.Jump:
          at = argument;
          continue;
        case Op.Negate:
          value = -right;
          continue;
        case Op.Abs:
          value = Math.abs(right);
          continue;
        case Op.Least:
        case Op.Greatest: {
          const sign = op === Op.Least ? -1 : 1;
          value = sign * Math.max(sign * left, sign * right);
          continue;
        }
        case Op.Sqrt:
          value = Math.sqrt(right);
          break;
        case Op.Add:
        case Op.Subtract:
          value = op === Op.Add ? left + right : left - right;
          if (Math.abs(value) < RESIDUE * Math.abs(left)) value = 0;
          break;
        case Op.Square:
        case Op.Multiply:
          value = left * right;
          break;
        case Op.Divide:
          value = left / right;
          break;
        case Op.Power:
          // JavaScript makes 1 of anything to the power of 0, even of what is not known.
          value = left === left ? left ** right : left;
      }
      if (isSeldom) {
        stack[top] = left;
        stack[top + 1] = right;
        seldom(program, op, argument, top, slots);
        value = stack[top]!;
        if (op !== Op.Call) continue;
      }
      if (left === left && isKnown && !(Math.abs(value) < limit)) noFiniteValue();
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

const RELATIONS: Relation[] = [];
for (const [relation, orders] of Object.entries(ORDERS)) RELATIONS[orders] = relation as Relation;

/** The rare part of an instruction, whose operands are on the stack from `top`, or up to it. It leaves its answer at `top`. */
function seldom({ calls, sites }: Program, op: Op, argument: number, top: number, slots: Slots): void {
  const { cells: stack } = STACK;
  STACK.top = top + 1;
  if (op === Op.Call) stack[top] = calls[argument]!(stack[top]!, slots);
  else if (op === Op.Compare) stack[top] = compare(stack[top]!, RELATIONS[argument]!, stack[top + 1]!, slots);
  else tell(sites[argument]!, top, slots);
}

function tell(site: Program['sites'][number], top: number, { chose }: Slots): void {
  if (Array.isArray(site)) return chose?.(...site);
  const options = Array.from(
    STACK.cells.subarray(top + 1 - site.options.length, top + 1),
    (each) => each + 0,
  );
  const chosen = Math[site.name](...options);
  if (!Number.isNaN(chosen)) chose?.(site, options.indexOf(chosen), options);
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
