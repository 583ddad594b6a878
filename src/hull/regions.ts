import polylabel from 'polylabel';
import type { Point } from '../record/drawn-section.js';
import { pointsAlong } from './curve.js';
import { indexed, known, least, linkedGroups, sum } from './lists.js';
import { areaOf, boxOf, CLEAR, encloses, JOINED, minus, portPart, type Box } from './plane.js';
import { reverse, startOf, type Arm, type Joint } from './plating.js';
import type { SpaceRow } from './rows.js';

/** A walk round the plating, with one region on its left. It has a positive area round a cell. */
interface Ring {
  arms: Arm[];
  points: Point[];
  A: number;
  Ay: number;
  Az: number;
}

/** What plating of any kind encloses: its boundary, then those of the islands in it. */
type Cell = Ring[];

/** As far as tight plating reaches. */
export interface Region {
  readonly cells: readonly Cell[];
  /** Those that have it on their left. */
  readonly arms: readonly Arm[];
  readonly box: Box;
  readonly area: number;
  readonly centre: Point;
  /** It is the sea and the atmosphere, or an open deck that the closing of the hatches has cut off from them. */
  outside: boolean;
  space?: SpaceRow;
}

export interface Regions {
  readonly all: readonly Region[];
  /** The one round the hull. */
  readonly sea: Region;
  leftOf(arm: Arm): Region;
  at(point: Point): Region;
  /** Whether it has the outside on its left, even if all the plating were tight. */
  isOutermost(arm: Arm): boolean;
}

export function regionsOf(joints: readonly Joint[]): Regions {
  const rings = ringsOf(joints);
  const outside: Cell = [];
  const cellOf = new Map<Ring, Cell>(rings.filter(({ A }) => A > 1e-9).map((ring) => [ring, [ring]]));
  const cells = [outside, ...cellOf.values()];
  const search = indexed([...cellOf.keys()], ({ points }) => boxOf(points));
  const cellAt = (point: Point, admits: (ring: Ring) => boolean = () => true): Cell => {
    const around = search(boxOf([point])).filter((ring) => admits(ring) && encloses(ring.points, point));
    const ring = least(around, ({ A }) => A);
    return ring ? known(cellOf.get(ring)) : outside;
  };
  for (const island of rings.filter((ring) => !cellOf.has(ring))) {
    const own = new Set(island.arms.map(({ joint }) => joint));
    cellAt(
      known(island.points[0]),
      ({ arms, A }) => A > -island.A && !arms.some(({ joint }) => own.has(joint)),
    ).push(island);
  }

  const armsOf = (cell: Cell): Arm[] => cell.flatMap(({ arms }) => arms);
  const cellBeside = new Map<Arm, Cell>();
  for (const cell of cells) armsOf(cell).forEach((arm) => cellBeside.set(arm, cell));
  const openTo = (cell: Cell): Cell[] =>
    armsOf(cell)
      .filter(({ piece }) => !piece.plate.tight)
      .map((arm) => known(cellBeside.get(reverse(arm))));
  const all = linkedGroups(cells, openTo).map((group): Region => {
    const round = group.flat();
    const area = sum(round, ({ A }) => A);
    return {
      cells: group,
      arms: group.flatMap(armsOf),
      box: boxOf(round.flatMap(({ points }) => points)),
      area,
      centre: [sum(round, ({ Ay }) => Ay) / area, sum(round, ({ Az }) => Az) / area],
      outside: group.includes(outside),
    };
  });
  const regionOf = new Map(all.flatMap((region) => region.cells.map((cell) => [cell, region] as const)));
  return {
    all,
    sea: known(regionOf.get(outside)),
    leftOf: (arm) => known(regionOf.get(known(cellBeside.get(arm)))),
    at: (point) => known(regionOf.get(cellAt(point))),
    isOutermost: (arm) => cellBeside.get(arm) === outside,
  };
}

function ringsOf(joints: readonly Joint[]): Ring[] {
  const next = new Map<Arm, Arm>();
  joints.forEach(({ arms }) =>
    arms
      .toSorted((a, b) => bearingOf(a) - bearingOf(b))
      .forEach((arm, position, round) => next.set(reverse(arm), known(round.at(position - 1)))),
  );
  return linkedGroups([...next.keys()], (arm) => [known(next.get(arm))]).map((arms) => {
    const points: Point[] = [];
    arms.forEach((arm) => {
      const { curve } = arm.piece.plate;
      points.push(arm.joint.at);
      if (curve.circle) points.push(...pointsAlong(curve, arm.s, reverse(arm).s).slice(1, -1));
    });
    return { arms, points, ...areaOf(points) };
  });
}

/** Taken a little way along, so that an arc and its tangent come in their true order. */
function bearingOf(arm: Arm): number {
  const { plate, from, to } = arm.piece;
  const way = minus(plate.curve.pointAt(arm.s + arm.sense * Math.min(CLEAR, to - from)), startOf(arm));
  return Math.atan2(way[1], way[0]);
}

/** The rings of each of its cells; of a half section, their port parts. */
export function outlinesOf({ cells }: Region, half: boolean): Point[][][] {
  return cells
    .map((cell) => cell.map(({ points }) => (half ? portPart(points) : points)))
    .filter(([boundary = []]) => !half || boxOf(boundary)[2] > JOINED)
    .map((rings) => rings.filter((ring) => ring.length > 2));
}

/** The point of its largest cell that is farthest from the plating. */
export function innermostPoint(outlines: readonly Point[][][]): { at: Point; clearance: number } {
  const areaWithin = ([boundary = []]: Point[][]): number => areaOf(boundary).A;
  const rings = known(least(outlines, (each) => -areaWithin(each)));
  const [yMin, zMin, yMax, zMax] = boxOf(rings.flat());
  const found = polylabel(rings as [number, number][][], Math.min(yMax - yMin, zMax - zMin) / 10);
  return { at: [found[0], found[1]], clearance: found.distance };
}
