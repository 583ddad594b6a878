import { cellOf, LIST, noFiniteValue, OutOfRange, valueIn, type Cell } from './cells.js';
import { functionOf } from './functions.js';
import { misplaced, Op, ORDERS, readCell, RESIDUE, run, STACK, type Program, type Slots } from './machine.js';
import { entryOf, indicesBetween, listLength } from './sums.js';
import { literal, symbolsIn, type Cases, type Expression, type Node, type Sum, type Value } from './syntax.js';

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
  private readonly constants: number[] = [];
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
    return { code: new Int32Array(code), constants: new Float64Array(constants), gives, names, sites, calls };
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
        return ARITHMETIC[node.operator] === Op.Multiply
          ? this.product(node.left, node.right)
          : this.operation(ARITHMETIC[node.operator], node.left, node.right);
      case 'fraction':
        return this.operation(Op.Divide, node.top, node.bottom);
      case 'power':
        return node.exponent.type === 'number' && node.exponent.value === 2
          ? this.operation(Op.Square, node.base)
          : this.operation(Op.Power, node.base, node.exponent);
      case 'root': {
        const { radicand, degree } = node;
        if (!degree) return this.operation(Op.Sqrt, radicand);
        if (degree.type === 'number' && degree.value === 3) return this.apply(Math.cbrt, radicand);
        return this.operation(Op.Power, radicand, { type: 'fraction', top: literal(1), bottom: degree });
      }
      case 'call':
        this.apply(functionOf(node.name, node.radians), node.argument);
        return node.power && this.operation(Op.Power, node.power);
      case 'extreme':
        for (const option of node.options) this.write(option);
        this.emit(Op.Chose, this.sites.push(node) - 1);
        return node.options.slice(1).map(() => this.emit(node.name === 'min' ? Op.Least : Op.Greatest));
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
            this.constant(0);
            return void this.emit(Op.Compare, ORDERS['=']);
          }
          this.write(operand, false);
          this.emit(Op.Compare, ORDERS[relation]);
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
    if (!counter) return void this.emit(Op.Read, slot, Number(isNumber));
    this.call((slots) => {
      const cell = cellOf(entryOf(valueAt(slots, slot), name, counter.value));
      if (cell > LIST && isNumber) throw misplaced(cell);
      return cell;
    });
  }

  /** Stops at the first decisive answer, even where an earlier one was not known. */
  private settle<Part>(parts: readonly Part[], decisive: boolean, write: (part: Part, at: number) => void): void {
    if (parts.length === 0) this.constant(decisive ? 0 : 1);
    const exits = parts.flatMap((part, at) => {
      // The first part has none before it, and is settled against the answer that decides nothing.
      if (at === 0 && parts.length > 1) this.constant(decisive ? 0 : 1);
      write(part, at);
      return parts.length > 1 ? this.emit(Op.Settle, 0, Number(decisive)) + 1 : [];
    });
    this.landHere(exits);
  }

  private cases(node: Cases, isNumber: boolean): void {
    const exits = node.branches.flatMap(({ value, condition }, choice) => {
      if (condition) this.write(condition);
      const branch = condition && this.emit(Op.Branch);
      this.emit(Op.Chose, this.sites.push([node, choice]) - 1);
      this.write(value, isNumber);
      const exit = this.emit(Op.Jump) + 1;
      if (branch === undefined) return exit;
      this.landHere([branch + 1]);
      return [exit, branch + 2];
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
    this.emit(Op.Among, this.constants.push(...texts.map(cellOf)) - texts.length, texts.length);
  }

  private operation(op: Op, ...operands: Expression[]): void {
    for (const operand of operands) this.write(operand);
    this.emit(op);
  }

  private product(left: Expression, right: Expression): void {
    const [factor, other] = left.type === 'number' ? [left, right] : [right, left];
    if (factor.type !== 'number') return this.operation(Op.Multiply, left, right);
    this.write(other);
    this.emit(Op.Scale, this.constants.push(factor.value) - 1);
  }

  private apply(apply: (argument: number) => number, argument: Expression): void {
    this.write(argument);
    this.emit(Op.Call, this.calls.push((last) => apply(last)) - 1);
  }

  private constant(cell: Cell): void {
    this.emit(Op.Constant, this.constants.push(cell) - 1);
  }

  private call(work: (slots: Slots) => Cell): void {
    this.constant(NaN);
    this.emit(Op.Call, this.calls.push((_, slots) => work(slots)) - 1);
  }

  private fail(error: () => Error): void {
    this.call(() => {
      throw error();
    });
  }

  /** Gives the place of the instruction. */
  private emit(op: Op, a = 0, b = 0): number {
    return this.code.push(op, a, b) - 3;
  }

  /** Points the arguments at these places to the next instruction. */
  private landHere(places: readonly number[]): void {
    for (const place of places) this.code[place] = this.code.length;
  }
}

function valueAt(slots: Slots, slot: number): Value | undefined {
  const cell = readCell(slots, slot);
  return valueIn(cell, slots.listAt(slot));
}
