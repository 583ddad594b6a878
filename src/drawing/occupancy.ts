import { distance, segmentsOf, type Vector } from './vectors.js';

/** What a spot of the paper holds. One that is `reserved` for a label may still be crossed by a leader. */
export const HOLDS = { steel: 1, line: 2, label: 4, reserved: 8 } as const;
type Holds = (typeof HOLDS)[keyof typeof HOLDS];

/** A rectangle whose length lies along a unit vector. */
export interface Box {
  centre: Vector;
  along: Vector;
  length: number;
  height: number;
}

/** mm */
const CELL = 0.3;
const FINE = 0.2;
const COARSE = 3;

/** Which parts of the paper are drawn on already, cell by cell. */
export class Occupancy {
  private readonly cells: Uint8Array;
  private readonly columns: number;

  /** Whatever lies outside these corners counts as taken. */
  constructor(
    private readonly least: Vector,
    private readonly greatest: Vector,
  ) {
    this.columns = Math.ceil(greatest[0] / CELL) + 1;
    this.cells = new Uint8Array(this.columns * (Math.ceil(greatest[1] / CELL) + 1));
  }

  takeLine(line: readonly Vector[], holds: Holds): void {
    for (const [from, to] of segmentsOf(line)) this.along(from, to, (cell) => this.mark(cell, holds, 0));
  }

  takeBox(box: Box, holds: Holds): void {
    this.sample(box, FINE, FINE, holds);
  }

  release(box: Box): void {
    this.sample(box, FINE, FINE, 0, HOLDS.reserved);
  }

  isEmpty(spot: Vector): boolean {
    const cell = this.cellAt(spot[0], spot[1]);
    return cell >= 0 && this.cells[cell] === 0;
  }

  /** A few spots are tried first, since most boxes are not free. Then come its outline, and a grid within it. */
  isFree(box: Box): boolean {
    return (
      this.sample(box, 3 * COARSE, 3 * COARSE) &&
      this.sample(box, COARSE / 2, COARSE) &&
      this.sample(box, FINE, COARSE / 2) &&
      this.sample(box, COARSE, FINE)
    );
  }

  /** How many mm of a straight line run over what is there already. Infinite if it meets a label. */
  crossed(from: Vector, to: Vector): number {
    let count = 0;
    this.along(from, to, (cell) => {
      const holds = cell < 0 ? HOLDS.label : (this.cells[cell] ?? 0);
      if (holds > 0) count += holds & HOLDS.label ? Infinity : 1;
    });
    return (count * CELL) / 2;
  }

  private mark(cell: number, added: number, removed: number): void {
    if (cell >= 0) this.cells[cell] = ((this.cells[cell] ?? 0) | added) & ~removed;
  }

  private cellAt(x: number, y: number): number {
    const { least, greatest } = this;
    if (!(x >= least[0] && y >= least[1] && x <= greatest[0] && y <= greatest[1])) return -1;
    return Math.floor(y / CELL) * this.columns + Math.floor(x / CELL);
  }

  private along(from: Vector, to: Vector, visit: (cell: number) => void): void {
    const steps = Math.ceil((2 * distance(from, to)) / CELL) || 1;
    const [dx, dy] = [(to[0] - from[0]) / steps, (to[1] - from[1]) / steps];
    for (let step = 0; step <= steps; step++) visit(this.cellAt(from[0] + dx * step, from[1] + dy * step));
  }

  /** Marks a grid of spots in a box or, with nothing to add or remove, tells whether all of them are empty. */
  private sample(box: Box, stepAlong: number, stepAcross: number, added = 0, removed = 0): boolean {
    const { centre, along, length, height } = box;
    const columns = Math.ceil(length / stepAlong);
    const rows = Math.ceil(height / stepAcross);
    for (let row = 0; row <= rows; row++) {
      const v = (row / rows - 0.5) * height;
      for (let column = 0; column <= columns; column++) {
        const u = (column / columns - 0.5) * length;
        const cell = this.cellAt(
          centre[0] + u * along[0] - v * along[1],
          centre[1] + u * along[1] + v * along[0],
        );
        if (added || removed) this.mark(cell, added, removed);
        else if (cell < 0 || this.cells[cell] !== 0) return false;
      }
    }
    return true;
  }
}
