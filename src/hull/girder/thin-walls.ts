import type { Point } from '../../record/drawn-section.js';
import { integrate } from '../curve.js';
import type { Hull } from '../hull.js';
import { known, least, linkedGroups, sum } from '../lists.js';
import { cross, dot, minus } from '../plane.js';
import { armOf, neighboursOf, type Joint, type Piece } from '../plating.js';
import { potentials } from './network.js';
import { shearThickness, type Scantlings } from './scantlings.js';

/** The section as thin walls, with each longitudinal an area at its foot. */
export interface ThinWalls {
  /** m⁴, m⁶ and m. */
  J: number;
  I_w: number;
  z_sc: number;
  /**
   * The shear flow in 1/m toward end 2, for a unit force to port and a unit force upward, both through the shear centre.
   * At a longitudinal, `side` picks the flow just before it (−1), just after it (1), or their mean.
   */
  flowAt(piece: Piece, s: number, side?: number): Point;
  /** The warping function about the shear centre, in m². */
  warpingAt(piece: Piece, s: number): number;
}

/** A piece that carries shear. Lengths are in m. */
interface Wall {
  piece: Piece;
  from: Joint;
  to: Joint;
  t: number;
  conductance: number;
  booms: Fibre[];
  /** At its first joint, in each of the three loads: its flow, and then how far that joint moves. */
  flows: number[];
  moves: number[];
}

/** An area at a place on a wall: a longitudinal, or a point of the rule by which the wall is integrated. */
interface Fibre {
  wall: Wall;
  s: number;
  at: Point;
  A: number;
}

/**
 * Each joint has one unknown, its displacement along the ship, so no cell has to be found or slit. The flows balance at
 * each joint. This is the method of IACS UR S11A, Annex 1, solved for displacements.
 */
export function thinWallsOf(hull: Hull, sizes: Scantlings): ThinWalls {
  const walls = wallsOf(hull, sizes);
  const fibresIn = [...walls.values()].map(fibresOf);
  const fibres = fibresIn.flat();
  const A = sum(fibres, (fibre) => fibre.A);
  const centre: Point = [
    sum(fibres, ({ A, at }) => A * at[0]) / A,
    sum(fibres, ({ A, at }) => A * at[1]) / A,
  ];
  const gradientFor = gradientFinder(fibres, centre);

  /** ∫(y − y_n) dA and ∫(z − z_n) dA along a wall. */
  const momentsTo = ({ piece: { plate, from }, t, booms }: Wall, s: number, side: number): Point => {
    const line = minus(plate.curve.momentsTo(s), plate.curve.momentsTo(from));
    let y = t * (line[0] - centre[0] * (s - from));
    let z = t * (line[1] - centre[1] * (s - from));
    for (let position = 0; position < booms.length; position++) {
      const boom = booms[position] as Fibre;
      const passed = Math.abs(boom.s - s) < 1e-9 ? (side + 1) / 2 : Number(boom.s < s);
      y += passed * boom.A * (boom.at[0] - centre[0]);
      z += passed * boom.A * (boom.at[1] - centre[1]);
    }
    return [y, z];
  };
  /** Twice the area swept about the origin from a wall's first joint, across any gap in an untidy joint. */
  const sweepTo = ({ piece: { plate, from }, from: joint }: Wall, s: number): number =>
    cross(joint.at, plate.curve.pointAt(from)) + plate.curve.sweepTo(s) - plate.curve.sweepTo(from);

  // Three flows are found together: those of stresses that grow as y and as z, and that of a unit twist.
  const inflows = new Map<Joint, number[]>();
  const pour = (joint: Joint, flows: number[]): void => {
    const before = inflows.get(joint);
    inflows.set(
      joint,
      flows.map((flow, load) => flow + (before?.[load] ?? 0)),
    );
  };
  fibresIn.forEach((own) => {
    const { wall } = known(own[0]);
    const { plate, from, to } = wall.piece;
    const y = sum(own, ({ s, at, A }) => A * (at[0] - centre[0]) * (to - s)) / (to - from);
    const z = sum(own, ({ s, at, A }) => A * (at[1] - centre[1]) * (to - s)) / (to - from);
    const twist = wall.conductance * (sweepTo(wall, to) + cross(plate.curve.pointAt(to), wall.to.at));
    const lost = momentsTo(wall, to, 1);
    // So it would be with both joints held.
    wall.flows = [y, z, twist];
    pour(wall.from, [-y, -z, -twist]);
    pour(wall.to, [y - lost[0], z - lost[1], twist]);
  });
  const solved = potentials([...walls.values()], inflows);
  walls.forEach((wall) => {
    const first = (wall.moves = known(solved.get(wall.from)));
    const second = known(solved.get(wall.to));
    wall.flows = wall.flows.map(
      (held, load) => held + wall.conductance * (known(first[load]) - known(second[load])),
    );
  });

  const aboutOrigin = (wall: Wall, s: number): number =>
    known(wall.moves[2]) + sweepTo(wall, s) - (known(wall.flows[2]) * (s - wall.piece.from)) / wall.t;
  const moments = { w: 0, wy: 0, wz: 0 };
  fibres.forEach(({ wall, s, at, A }) => {
    const weighted = A * aboutOrigin(wall, s);
    moments.w += weighted;
    moments.wy += weighted * (at[0] - centre[0]);
    moments.wz += weighted * (at[1] - centre[1]);
  });
  const mean = moments.w / A;
  const tilt = gradientFor([moments.wy, moments.wz]);
  const warpingOf = (wall: Wall, s: number): number =>
    aboutOrigin(wall, s) - mean - dot(tilt, minus(wall.piece.plate.curve.pointAt(s), centre));

  return {
    J:
      sum([...walls.values()], ({ flows, conductance }) => known(flows[2]) ** 2 / conductance) +
      openTorsion(hull, sizes),
    I_w: sum(fibres, ({ wall, s, A }) => A * warpingOf(wall, s) ** 2),
    z_sc: 0 - tilt[0],
    flowAt(piece, s, side = 0) {
      const wall = walls.get(piece);
      if (!wall) return [0, 0];
      const lost = momentsTo(wall, s, side);
      return gradientFor([known(wall.flows[0]) - lost[0], known(wall.flows[1]) - lost[1]]);
    },
    warpingAt(piece, s) {
      const wall = walls.get(piece);
      return wall ? warpingOf(wall, s) : 0;
    },
  };
}

/** The largest connected part of the plating that counts. Any other takes no shear. */
function wallsOf({ plates, stiffeners }: Hull, sizes: Scantlings): Map<Piece, Wall> {
  const counts = ({ plate }: Piece): boolean => plate.steel && plate.efficiency > 0;
  const parts = linkedGroups(plates.flatMap(({ pieces }) => pieces).filter(counts), (piece) =>
    neighboursOf(piece).filter(counts),
  );
  const walls = new Map<Piece, Wall>();
  known(least(parts, (part) => -sum(part, ({ from, to }) => to - from))).forEach((piece) => {
    const t = shearThickness(piece.plate, sizes) / 1e3;
    const conductance = t / (piece.to - piece.from);
    const from = armOf(piece, 1).joint;
    const to = armOf(piece, -1).joint;
    walls.set(piece, { piece, from, to, t, conductance, booms: [], flows: [], moves: [] });
  });
  stiffeners.forEach((each) => {
    const { piece, s, foot } = each;
    const wall = walls.get(piece);
    wall?.booms.push({ wall, s, at: foot, A: (piece.plate.efficiency * sizes.barOf(each).A) / 1e6 });
  });
  return walls;
}

function fibresOf(wall: Wall): Fibre[] {
  const { plate, from, to } = wall.piece;
  const fibres = wall.booms.slice();
  integrate(plate.curve, from, to, (s, ds) =>
    fibres.push({ wall, s, at: plate.curve.pointAt(s), A: wall.t * ds }),
  );
  return fibres;
}

/** Multiplies by the inverse of the matrix of inertias. */
function gradientFinder(fibres: readonly Fibre[], centre: Point): (moments: Point) => Point {
  const inertia = (a: 0 | 1, b: 0 | 1): number =>
    sum(fibres, ({ A, at }) => A * (at[a] - centre[a]) * (at[b] - centre[b]));
  const [across, up] = [inertia(0, 0), inertia(1, 1)];
  // Walls in one straight line have no inertia across it.
  const floor = 1e-13 * (across + up);
  const [yy, zz, yz] = [across + floor, up + floor, inertia(0, 1)];
  const determinant = yy * zz - yz ** 2;
  return (moments) => [
    (zz * moments[0] - yz * moments[1]) / determinant,
    (yy * moments[1] - yz * moments[0]) / determinant,
  ];
}

/** m⁴: a third of breadth times thickness cubed, for every plate, web and flange. */
function openTorsion({ plates, stiffeners }: Hull, sizes: Scantlings): number {
  const ofPlates = sum(
    plates.filter(({ steel }) => steel),
    (plate) =>
      plate.efficiency *
      (plate.curve.length - (plate.row.opening ?? 0)) *
      (sizes.thicknessOf(plate) / 1e3) ** 3,
  );
  const ofBars = sum(stiffeners, (each) => {
    const { h_w, t_w, b_f, t_f } = sizes.barOf(each);
    return (each.piece.plate.efficiency * (h_w * t_w ** 3 + b_f * t_f ** 3)) / 1e12;
  });
  return (ofPlates + ofBars) / 3;
}
