import type { GirderLine, Point } from '../../record/drawn-section.js';
import { groupBy } from '../../record/lists.js';
import { integrate, stations } from '../curve.js';
import type { Hull } from '../hull.js';
import { known, least, pairs, sum } from '../lists.js';
import type { Plate } from '../plating.js';
import type { Longitudinal } from '../runs.js';
import { centroidOf, holeIn, type Scantlings } from './scantlings.js';

/** t/m³ */
const STEEL = 7.85;

/** An area and its moments about the base line and the centreline, in m. */
interface Moments {
  A: number;
  Ay: number;
  Az: number;
  Ayy: number;
  Azz: number;
}

export interface Bending {
  A: number;
  y_n: number;
  z_n: number;
  I_y: number;
  I_z: number;
  V_D: number;
  /** The point that gives V_D. */
  top: Point;
  mass: number;
  table: GirderLine[];
}

export function bendingOf(hull: Hull, sizes: Scantlings): Bending {
  const plates = hull.plates.filter(({ steel }) => steel);
  const strakes = groupBy(plates, ({ row }) => row.id);
  const runs = groupBy(hull.stiffeners, ({ row }) => row.id);
  const lines = [
    ...[...strakes.values()].map((both) => strakeLine(both, sizes)),
    ...[...runs.values()].map((run) => runLine(run, sizes)),
  ];

  const total = (key: keyof Moments): number => sum(lines, ({ moments }) => moments[key]);
  const A = total('A');
  const [y_n, z_n] = [hull.half ? 0 : total('Ay') / A, total('Az') / A];
  const { deck, tops, breadth } = hull.landmarks;
  const B = hull.rows.ship?.B ?? breadth;
  // IACS UR S5, and KR Rules Pt 14, Ch 5, Sec 1, [1.4].
  const leverOf = (point: Point): number =>
    (point[1] - z_n) * (point === deck ? 1 : 0.9 + (0.2 * Math.abs(point[0])) / B);
  const top = least([deck, ...tops], (point) => -leverOf(point)) ?? deck;
  const steel =
    sum(plates, (plate) => (plate.curve.length * sizes.thicknessOf(plate)) / 1e3) +
    sum(hull.stiffeners, (each) => sizes.barOf(each).A / 1e6);
  return {
    A,
    y_n,
    z_n,
    top,
    I_y: total('Azz') - A * z_n ** 2,
    I_z: total('Ayy') - A * y_n ** 2,
    V_D: leverOf(top),
    mass: STEEL * steel,
    table: lines.map(({ line }) => line),
  };
}

function add(moments: Moments, A: number, at: Point, ownAcross: number, ownUp: number): void {
  moments.A += A;
  moments.Ay += A * at[0];
  moments.Az += A * at[1];
  moments.Ayy += A * at[0] ** 2 + ownAcross;
  moments.Azz += A * at[1] ** 2 + ownUp;
}

/** The stretches of a plate on each side of its opening. */
function solidOf(plate: Plate): [number, number][] {
  const hole = holeIn(plate);
  const before: [number, number] = [0, hole[0]];
  return hole[1] > hole[0] ? [before, [hole[1], plate.curve.length]] : [[0, plate.curve.length]];
}

function strakeLine(both: readonly Plate[], sizes: Scantlings): { line: GirderLine; moments: Moments } {
  const first = known(both[0]);
  const { row, efficiency } = first;
  const t = sizes.thicknessOf(first);
  const moments = { A: 0, Ay: 0, Az: 0, Ayy: 0, Azz: 0 };
  for (const plate of both)
    for (const [from, to] of solidOf(plate))
      integrate(plate.curve, from, to, (s, ds) => {
        const A = (efficiency * t * ds) / 1e3;
        const along = plate.curve.tangentAt(s);
        const own = (A * (t / 1e3) ** 2) / 12;
        add(moments, A, plate.curve.pointAt(s), own * along[1] ** 2, own * along[0] ** 2);
      });
  const { length } = first.curve;
  const line: GirderLine = {
    member: row.id,
    kind: 'strake',
    count: both.length,
    breadth: length - (row.opening ?? 0),
    t,
    efficiency,
    deduction: [first.t - t, first.t - t],
    ...sumsOf(moments, first.curve.momentsTo(length)[1] / length),
  };
  return { line, moments };
}

function runLine(run: readonly Longitudinal[], sizes: Scantlings): { line: GirderLine; moments: Moments } {
  const moments = { A: 0, Ay: 0, Az: 0, Ayy: 0, Azz: 0 };
  for (const each of run) {
    const { A, I, I_sideways } = sizes.barOf(each);
    const { efficiency } = each.piece.plate;
    const across = each.web[0] ** 2;
    const up = each.web[1] ** 2;
    const own = efficiency / 1e12;
    add(
      moments,
      (efficiency * A) / 1e6,
      centroidOf(each, sizes),
      own * (I * across + I_sideways * up),
      own * (I * up + I_sideways * across),
    );
  }
  const { row } = known(run[0]);
  const deductions = run.map(({ id }) => sizes.deductionOf(id));
  const line: GirderLine = {
    member: row.id,
    kind: 'longitudinal',
    count: run.length,
    profile: row.profile.name,
    deduction: [Math.min(...deductions), Math.max(...deductions)],
    efficiency: Math.min(...run.map(({ piece }) => piece.plate.efficiency)),
    ...sumsOf(moments, row.z),
  };
  return { line, moments };
}

/** `place` is the height of a member that counts for nothing. */
function sumsOf(
  { A, Az, Azz }: Moments,
  place: number,
): Pick<GirderLine, 'A' | 'z' | 'Az' | 'Az2' | 'I_own'> {
  const z = A > 0 ? Az / A : place;
  return { A, z, Az, Az2: Az * z, I_own: Math.max(Azz - Az * z, 0) };
}

/** m³: the first moment about the neutral axis of all that lies above a height, which is also that of all below it. */
export function firstMomentAt(hull: Hull, sizes: Scantlings, z_n: number, height: number): number {
  let moment = 0;
  for (const plate of hull.plates.filter(({ steel }) => steel))
    for (const [from, to] of solidOf(plate).flatMap((solid) => pairs(stations(plate.curve, ...solid)))) {
      const [a, b] = [plate.curve.pointAt(from)[1], plate.curve.pointAt(to)[1]];
      const [low, high] = [Math.min(a, b), Math.max(a, b)];
      if (high <= height) continue;
      const share = low < height ? (high - height) / (high - low) : 1;
      const A = (share * (to - from) * plate.efficiency * sizes.thicknessOf(plate)) / 1e3;
      moment += A * ((high + Math.max(low, height)) / 2 - z_n);
    }
  for (const each of hull.stiffeners) {
    const [, z] = centroidOf(each, sizes);
    if (z > height) moment += ((each.piece.plate.efficiency * sizes.barOf(each).A) / 1e6) * (z - z_n);
  }
  return Math.abs(moment);
}
