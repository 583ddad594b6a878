import { cellOf, LIST, noFiniteValue, OutOfRange, unknownCells, valueIn, type Cell } from './cells.js';
import { functionOf } from './functions.js';
import {
  Bits,
  misplaced,
  Op,
  Operand,
  ORDERS,
  readCell,
  RESIDUE,
  run,
  STACK,
  type Program,
  type Slots,
} from './machine.js';
import { entryOf, indicesBetween, listLength } from './sums.js';
import {
  literal,
  symbolsIn,
  type Cases,
  type Expression,
  type Node,
  type Sum,
  type Value,
} from './syntax.js';

/** The index of a sum, at the term being worked. */
interface Counter {
  name: string;
  value: number;
}

const ARITHMETIC = {
  '+': Op.Add,
  '-': Op.Subtract,
  '/': Op.Divide,
  times: Op.Multiply,
  beside: Op.Multiply,
} as const;

/** A formula or a condition. It is compiled when it is first worked, since many never are. */
export class Formula {
  private program: Program | undefined = undefined;

  constructor(
    private readonly node: Node,
    /** The symbols, by slot. */
    private readonly names: readonly string[],
    /** The symbol that it works out. */
    private readonly gives?: string,
    private readonly counters: readonly Counter[] = [],
  ) {}

  work(slots: Slots): Cell {
    run(this.program ?? this.compile(), slots);
    return STACK.cells[STACK.top] as Cell;
  }

  private compile(): Program {
    return (this.program = new Writer(this.names, this.counters).program(this.node, this.gives));
  }
}

class Writer {
  private readonly code: number[] = [];
  private readonly constants = unknownCells(1);
  private readonly sites: Program['sites'] = [];
  private readonly calls: Program['calls'] = [];

  constructor(
    private readonly names: readonly string[],
    /** Of the sums that it stands in, innermost last. */
    private readonly counters: readonly Counter[],
  ) {}

  program(node: Node, gives: string | undefined): Program {
    this.write(node, false);
    this.emit(Op.End);
    const { code, constants, names, sites, calls } = this;
    return { code, constants, gives, names, sites, calls };
  }

  /** `isNumber` where arithmetic is done on it. */
  private write(node: Node, isNumber = true): unknown {
    switch (node.type) {
      case 'number':
        return this.constant(node.value);
      case 'text':
        return isNumber ? this.fail(() => misplaced(cellOf(node.value))) : this.constant(cellOf(node.value));
      case 'constant':
        return this.constant(node.name === 'pi' ? Math.PI : Math.E);
      case 'symbol':
        return this.symbol(node.name, isNumber);
      case 'index': {
        const counter = this.counters.findLast(({ name }) => name === node.name);
        return this.call(() => counter?.value ?? NaN);
      }
      case 'negate':
        return this.operation(Op.Negate, node.operand);
      case 'group':
        if (node.fence === 'bars') return this.operation(Op.Abs, node.inner);
        if (node.fence !== 'floor' && node.fence !== 'ceiling') return this.write(node.inner);
        return this.apply(node.fence === 'floor' ? Math.floor : Math.ceil, node.inner);
      case 'binary':
        this.write(node.left);
        return this.combine(ARITHMETIC[node.operator], node.right);
      case 'fraction':
        this.write(node.top);
        return this.combine(Op.Divide, node.bottom);
      case 'power':
        this.write(node.base);
        return this.raise(node.exponent);
      case 'root': {
        const { radicand, degree } = node;
        if (!degree) return this.operation(Op.Sqrt, radicand);
        if (degree.type === 'number' && degree.value === 3) return this.apply(Math.cbrt, radicand);
        this.write(radicand);
        return this.raise({ type: 'fraction', top: literal(1), bottom: degree });
      }
      case 'call':
        this.apply(functionOf(node.name, node.radians), node.argument);
        return node.power && this.raise(node.power);
      case 'extreme':
        for (const option of node.options) this.write(option);
        this.emit(Op.Chose, Operand.None, this.sites.push(node) - 1);
        return node.options
          .slice(1)
          .map(() => this.emit(node.name === 'min' ? Op.Least : Op.Greatest, Operand.Stacked));
      case 'sum':
        return this.sum(node);
      case 'cases':
        return this.cases(node, isNumber);
      case 'compare':
        return this.settle(node.rest, false, ({ relation, operand }, link) => {
          this.write(node.rest[link - 1]?.operand ?? node.first, false);
          if (operand.type === 'text' && (relation === '=' || relation === '!=')) {
            this.among([operand.value]);
            if (relation === '=') return;
            this.combine(Op.Compare, literal(0));
            return void this.code.push(ORDERS['=']);
          }
          this.combine(Op.Compare, operand, false);
          this.code.push(ORDERS[relation]);
        });
      case 'among': {
        const { subject: first, options } = node;
        const texts = options.flatMap((option) => (option.type === 'text' ? option.value : []));
        if (texts.length < options.length)
          return this.settle(options, true, (operand) =>
            this.write({ type: 'compare', first, rest: [{ relation: '=', operand }] }),
          );
        this.write(first, false);
        return this.among(texts);
      }
      default:
        return this.settle(node.parts, node.type === 'any', (part) => this.write(part));
    }
  }

  /** Within a sum, a list gives its entry for the innermost index. */
  private symbol(name: string, isNumber: boolean): void {
    const slot = this.names.indexOf(name);
    const counter = this.counters.at(-1);
    if (!counter) return void this.emit(Op.Load, isNumber ? Operand.Number : Operand.Scalar, slot);
    this.call((slots) => {
      const cell = cellOf(entryOf(valueAt(slots, slot), name, counter.value));
      if (cell > LIST && isNumber) throw misplaced(cell);
      return cell;
    });
  }

  /** Stops at the first decisive answer, even where an earlier one was not known. */
  private settle<Part>(
    parts: readonly Part[],
    decisive: boolean,
    write: (part: Part, at: number) => void,
  ): void {
    if (parts.length === 0) this.constant(decisive ? 0 : 1);
    const exits = parts.flatMap((part, at) => {
      write(part, at);
      if (parts.length === 1) return [];
      return this.emit(decisive ? Op.Or : Op.And, at === 0 ? Operand.None : Operand.Stacked);
    });
    this.landHere(exits);
  }

  private cases(node: Cases, isNumber: boolean): void {
    const exits = node.branches.map(({ value, condition }, choice) => {
      if (condition) this.write(condition);
      const branch = condition && this.emit(Op.Branch);
      this.emit(Op.Chose, Operand.None, this.sites.push([node, choice]) - 1);
      this.write(value, isNumber);
      const exit = this.emit(Op.Jump);
      if (branch !== undefined) this.landHere([branch]);
      return exit;
    });
    this.fail(() => new OutOfRange('no branch of the formula covers these values'));
    this.landHere(exits);
  }

  private sum({ index, limits, term }: Sum): void {
    const counter = { name: index, value: 0 };
    const each = new Formula(term, this.names, undefined, [...this.counters, counter]);
    const ends = limits?.map((limit) => new Formula(limit, this.names, undefined, this.counters));
    const lists = symbolsIn(term).map((name) => this.names.indexOf(name));
    this.call((slots) => {
      const [first, last] = ends?.map((end) => valueIn(end.work(slots)) as number | undefined) ?? [
        1,
        listLength(lists.map((slot) => valueAt(slots, slot))),
      ];
      const indices = indicesBetween(first, last);
      if (!indices) return NaN;
      // A term may ask another member for this same sum.
      const outer = counter.value;
      let total = 0;
      try {
        for (counter.value of indices) {
          const added = each.work(slots);
          if (added > LIST) throw misplaced(added);
          total = Math.abs(total + added) < RESIDUE * Math.abs(total) ? 0 : total + added;
        }
      } finally {
        counter.value = outer;
      }
      return Math.abs(total) >= LIST ? noFiniteValue() : total;
    });
  }

  private among(texts: readonly string[]): void {
    this.emit(Op.Among, Operand.None, this.constants.length);
    this.constants.push(...texts.map(cellOf), 0);
  }

  private operation(op: Op, operand: Expression): void {
    this.write(operand);
    this.emit(op);
  }

  /** Combines the last value with this one, in a single instruction where that is a number or a symbol. */
  private combine(op: Op, right: Expression, isNumber = true): void {
    const start = this.code.length;
    this.write(right, isNumber);
    if (this.code.length === start + 1) this.code[start] = ((this.code[start] ?? 0) & ~Bits.Op) | op;
    else this.emit(op, Operand.Stacked);
  }

  private raise(exponent: Expression): void {
    if (exponent.type === 'number' && exponent.value === 2) this.emit(Op.Square);
    else this.combine(Op.Power, exponent);
  }

  private apply(apply: (argument: number) => number, argument: Expression): void {
    this.write(argument);
    this.emit(Op.Call, Operand.None, this.calls.push(apply) - 1);
  }

  private constant(cell: Cell): void {
    this.emit(Op.Load, Operand.Constant, this.constants.push(cell) - 1);
  }

  private call(work: (slots: Slots) => Cell): void {
    this.constant(NaN);
    this.emit(Op.Call, Operand.None, this.calls.push((_, slots) => work(slots)) - 1);
  }

  private fail(error: () => Error): void {
    this.call(() => {
      throw error();
    });
  }

  /** Gives the place of the instruction. */
  private emit(op: Op, operand = Operand.None, argument = 0): number {
    return this.code.push(op | operand | (argument << Bits.Argument)) - 1;
  }

  /** Points the instructions at these places to the next one. */
  private landHere(places: readonly number[]): void {
    for (const place of places)
      this.code[place] = (this.code[place] ?? 0) | (this.code.length << Bits.Argument);
  }
}

function valueAt(slots: Slots, slot: number): Value | undefined {
  const cell = readCell(slots, slot);
  return valueIn(cell, slots.listAt(slot));
}
