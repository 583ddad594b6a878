/* eslint-disable @typescript-eslint/no-non-null-assertion -- the compiler keeps every index within its array */
import { LIST, noFiniteValue, valueIn, type Cell } from './cells.js';
import { holds } from './compare.js';
import { FormulaError } from './scanner.js';
import type { Cases, Extreme, Relation } from './syntax.js';

/** What a formula reads from. Each symbol has a slot. */
export interface Slots {
  readonly cells: Cell[];
  /** Values that hold from an earlier case. One is copied into `cells` when it is read. */
  readonly kept: readonly Cell[];
  /** Gets a value that neither has. */
  fetch(slot: number): Cell;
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
  /** Reads slot `a`, whose name is `names[b]`, where only a number will do. */
  Number,
  /** The same, where text will do too. */
  Scalar,
  /** What `calls[a]` gives. */
  Call,
  /** Whether it is one of the `b` texts from `constants[a]` on. */
  Among,
  Compare,
  /** Joins a part of an "and" or an "or" to those before it, and goes to `a` if it is `b`, which decides. */
  Settle,
  /** Goes on if the condition holds, to `a` if it does not, and to `b` if that is not known. */
  Branch,
  Chose,
  Jump,
  /** Of `a` options. */
  Extreme,
  Negate,
  Abs,
  /** `functions[a]`. */
  Apply,
  Add,
  Subtract,
  Multiply,
  Divide,
  Power,
}

export interface Program {
  code: Int32Array;
  constants: Float64Array;
  names: string[];
  sites: (Cases | Extreme)[];
  functions: ((argument: number) => number)[];
  calls: ((slots: Slots) => Cell)[];
}

export const RELATIONS: readonly Relation[] = ['<', '<=', '=', '!=', '>=', '>'];

/** Shared by the formulas in hand, each of which starts at `top`. */
const STACK = { cells: new Float64Array(1 << 16), top: 0 };

/**
 * Works a formula. What is not known spreads to whatever depends on it, and every operand is still read, so
 * that all that is missing comes to light at once. This one loop is all that V8 has to make fast.
 */
export function run(program: Program, slots: Slots): Cell {
  const { code, constants } = program;
  const { cells, kept } = slots;
  const { cells: stack, top: base } = STACK;
  const limit = LIST;
  if (base + code.length > stack.length) throw new FormulaError('The formulas are nested too deeply.');
  let top = base;
  let value = NaN;
  try {
    for (let at = 0; ; at += 3) {
      const op: Op = code[at]!;
      const a = code[at + 1]!;
      let left = 0;
      const right = value;
      switch (op) {
        case Op.End:
          // Adding 0 turns -0 into 0.
          return value + 0;
        case Op.Constant:
          stack[top++] = value;
          value = constants[a]!;
          continue;
        case Op.Number:
        case Op.Scalar:
          stack[top++] = value;
          value = cells[a]!;
          if (value !== value) value = cells[a] = kept[a]!;
          if (value !== value) {
            STACK.top = top;
            value = +slots.fetch(a);
          }
          if (value >= limit && (op === Op.Number || value === limit))
            throw misplaced(value, program.names[code[at + 2]!]);
          continue;
        case Op.Call:
          stack[top++] = value;
          STACK.top = top;
          value = +program.calls[a]!(slots);
          continue;
        case Op.Among: {
          if (value < limit) throw incomparable(value, constants[a]!);
          let option = a + code[at + 2]!;
          while (--option >= a && constants[option] !== value);
          if (value === value) value = option < a ? 0 : 1;
          continue;
        }
        case Op.Compare:
          value = +compare(stack[--top]!, RELATIONS[a]!, right, slots);
          continue;
        case Op.Settle:
          left = stack[--top]!;
          if (value === code[at + 2]) at = a - 3;
          else if (value === value) value = left;
          continue;
        case Op.Branch:
          if (value !== value) at = code[at + 2]! - 3;
          else {
            if (value === 0) at = a - 3;
            value = stack[--top]!;
          }
          continue;
        case Op.Chose:
          slots.chose?.(program.sites[a]!, code[at + 2]!);
          continue;
        case Op.Jump:
          at = a - 3;
          continue;
        case Op.Extreme: {
          const site = program.sites[code[at + 2]!] as Extreme;
          stack[top] = value;
          top -= a - 1;
          for (let option = top; option < top + a - 1; option++)
            value = site.name === 'min' ? Math.min(value, stack[option]!) : Math.max(value, stack[option]!);
          if (slots.chose && value === value) tell(slots, site, value, top);
          continue;
        }
        case Op.Negate:
          value = -value;
          continue;
        case Op.Abs:
          value = Math.abs(value);
          continue;
        case Op.Apply:
          value = +program.functions[a]!(right);
          break;
        case Op.Add:
          value = +add((left = stack[--top]!), right);
          break;
        case Op.Subtract:
          value = +add((left = stack[--top]!), -right);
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
          value = right === 2 || left !== left ? left * left : left ** right;
      }
      if (!(Math.abs(value) < limit) && left === left && right === right) noFiniteValue();
    }
  } finally {
    STACK.top = base;
  }
}

/** What is left when equal terms cancel is rounding noise, not a value. */
export function add(left: number, right: number): number {
  const total = left + right;
  return Math.abs(total) < 1e-14 * Math.abs(left) ? 0 : total;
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

function tell(slots: Slots, site: Extreme, chosen: number, first: number): void {
  const options = site.options.map((_, option) => STACK.cells[first + option]! + 0);
  slots.chose?.(site, options.indexOf(chosen), options);
}

/** A slot's value, as a formula would read it. */
export function readCell(slots: Slots, slot: number): Cell {
  const { cells, kept } = slots;
  if (Number.isNaN(cells[slot])) cells[slot] = kept[slot]!;
  return Number.isNaN(cells[slot]) ? slots.fetch(slot) : cells[slot]!;
}
