import type { Dimension } from '../hull/standpoint.js';
import { firstOf, indexOn, isPlace, MOST_AXES, type Axes, type Axis } from './axes.js';

export const OPEN = -1;
const ALL_OPEN = new Array<number>(MOST_AXES).fill(OPEN);

/** An axis, set to one choice or left `OPEN`. */
export interface Setting {
  axis: Axis;
  index: number;
}

/** An axis that is being run over. */
export interface Turn extends Setting {
  names: readonly string[];
  position: number;
}

/** Who knows the panels, sides and faces. */
export interface Placed {
  choicesOf(dimension: Dimension): readonly string[];
}

interface Sweep {
  turns: Turn[];
  /** The axes that it may run over. */
  axes: Axes;
  outer: Sweep | undefined;
}

/**
 * The case being worked. No list of cases is made beforehand: an axis is taken up at its first choice when a
 * formula first reads it, and a sweep then turns the axes like the wheels of a counter.
 */
export class Cases {
  /** What the calculation in hand has read, and so depends on. */
  read: Axes = 0;
  /** By the position of the axis. */
  chosen: number[] = ALL_OPEN.slice();
  /** Counts each change of `chosen`. */
  tick = 0;
  private current: Sweep | undefined = undefined;

  constructor(readonly axes: readonly Axis[]) {}

  /** The present choice, on which the calculation in hand then depends. `names` are those of a load case. */
  choose(axis: Axis, member: Placed, names?: readonly string[]): number {
    const index = this.chosen[axis.position] ?? OPEN;
    const chosen = index === OPEN ? this.takeUp(axis, member, names) : index;
    this.read |= axis.bit;
    return chosen;
  }

  /** Those of these axes that are no longer at these choices. */
  changed(axes: Axes, choices: readonly number[]): Axes {
    let changed = 0;
    for (let rest = axes; rest !== 0; rest &= rest - 1) {
      const position = firstOf(rest);
      if (choices[position] !== this.chosen[position]) changed |= 1 << position;
    }
    return changed;
  }

  settings(axes: Axes): Setting[] {
    return this.axes
      .filter(({ bit }) => axes & bit)
      .map((axis) => ({ axis, index: this.chosen[axis.position] ?? OPEN }));
  }

  /** Calls `visit` for each case of those of the open `axes` that it reads, until it gives false. */
  sweep(visit: (turns: readonly Turn[]) => boolean | void, axes: Axes = ~0): void {
    const outer = this.current;
    const turns: Turn[] = [];
    this.current = { turns, axes, outer };
    while (visit(turns) !== false && this.advance(turns));
    for (const { axis } of turns) this.chosen[axis.position] = OPEN;
    this.current = outer;
    this.tick++;
  }

  /** Works with some axes set otherwise. The calculation in hand does not come to depend on them. */
  within<Answer>(settings: readonly Setting[], work: () => Answer): Answer {
    if (settings.length === 0) return work();
    const { read, chosen } = this;
    const before = settings.map(({ axis }) => chosen[axis.position] ?? OPEN);
    let apart = 0;
    for (const { axis, index } of settings) {
      chosen[axis.position] = index;
      apart |= axis.bit;
    }
    this.read = 0;
    this.tick++;
    const answer = work();
    this.tick++;
    let at = 0;
    for (const { axis } of settings) chosen[axis.position] = before[at++] ?? OPEN;
    this.read = read | (this.read & ~apart);
    return answer;
  }

  /** Works with every axis open, apart from the calculation in hand. */
  apart<Answer>(work: () => Answer): Answer {
    const { read, chosen, current } = this;
    this.read = 0;
    this.chosen = ALL_OPEN.slice();
    this.current = undefined;
    this.tick++;
    try {
      return work();
    } finally {
      this.read = read;
      this.chosen = chosen;
      this.current = current;
      this.tick++;
    }
  }

  private takeUp(axis: Axis, member: Placed, listed: readonly string[] = axis.choices): number {
    const { read } = this;
    const names = isPlace(axis) ? member.choicesOf(axis.name as Dimension) : listed;
    this.read = read;
    let sweep = this.current;
    while (sweep && !(sweep.axes & axis.bit)) sweep = sweep.outer;
    const turn = { axis, index: 0, names, position: 0 };
    // Places turn more slowly than load cases, so that their geometry is found once. The earlier cases are then met again.
    const firstLoad = isPlace(axis) ? (sweep?.turns.findIndex((other) => !isPlace(other.axis)) ?? -1) : -1;
    if (firstLoad < 0) sweep?.turns.push(turn);
    else sweep?.turns.splice(firstLoad, 0, turn);
    return this.set(turn);
  }

  private advance(turns: Turn[]): boolean {
    for (let turn = turns[turns.length - 1]; turn; turn = turns.at(-1)) {
      if (++turn.position < turn.names.length) {
        this.set(turn);
        return true;
      }
      this.chosen[turn.axis.position] = OPEN;
      turns.pop();
    }
    return false;
  }

  private set(turn: Turn): number {
    const { axis, names, position } = turn;
    this.tick++;
    return (this.chosen[axis.position] = turn.index =
      axis.isUniform ? position : indexOn(axis, names[position] ?? ''));
  }
}
