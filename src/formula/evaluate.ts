import { rememberingFor } from '../runtime/memo.js';
import { cellOf, unknownCells, valueIn, type Cell } from './cells.js';
import { Formula } from './compile.js';
import type { Slots } from './machine.js';
import { symbolsIn, type Condition, type Expression, type Node, type Scalar, type Value } from './syntax.js';

export { OutOfRange } from './cells.js';

/** Gives values by name, and `undefined` for one that is not known. */
export interface Scope {
  read(name: string): Value | undefined;
  rank?: Slots['rank'];
  chose?: Slots['chose'];
}

/** A scope, as the slots of these names. */
export class NamedSlots implements Slots {
  readonly cells: Cell[];
  readonly kept: readonly Cell[];
  readonly chose: Slots['chose'];

  constructor(
    private readonly names: readonly string[],
    private readonly scope: Scope,
  ) {
    this.kept = this.cells = unknownCells(names.length);
    this.chose = scope.chose;
  }

  fetch(slot: number): void {
    this.cells[slot] = cellOf(this.scope.read(this.names[slot] ?? ''));
  }

  listAt(slot: number): readonly number[] | undefined {
    const value = this.scope.read(this.names[slot] ?? '');
    return typeof value === 'object' ? value : undefined;
  }

  rank(text: string): number | undefined {
    return this.scope.rank?.(text);
  }
}

const compiled = rememberingFor((node: Node) => new Formula(node, symbolsIn(node)));

function cellFor(node: Node, scope: Scope): Cell {
  return compiled(node).work(new NamedSlots(symbolsIn(node), scope));
}

export function evaluate(node: Expression, scope: Scope): Scalar | undefined {
  return valueIn(cellFor(node, scope)) as Scalar | undefined;
}

export function decide(node: Condition, scope: Scope): boolean | undefined {
  const answer = cellFor(node, scope);
  return Number.isNaN(answer) ? undefined : answer === 1;
}
