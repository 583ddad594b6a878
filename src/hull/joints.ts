import type { Point } from '../record/drawn-section.js';
import { crossings, distanceTo, line, pointsAlong, type Curve } from './curve.js';
import { indexed, known, linkedGroups, pairs, sum } from './lists.js';
import { boxOf, CLEAR, distance, JOINED } from './plane.js';
import { plateOf } from './plates.js';
import { addPiece, middleOf, reverse, type Joint, type Piece, type Plate } from './plating.js';
import type { CrossSectionRow } from './rows.js';

/** A place on a plate where it ends or meets another. */
interface Cut {
  plate: Plate;
  s: number;
  /** The cuts that are the same joint. */
  links: Cut[];
  joint: Joint | undefined;
}

const cutAt = (plate: Plate, s: number): Cut => ({ plate, s, links: [], joint: undefined });

/** The plates that may lie within 100 mm of some points. */
export type PlatesNear = (points: readonly Point[]) => Plate[];

export function platesNear(plates: readonly Plate[]): PlatesNear {
  const search = indexed(plates, ({ curve }) => boxOf(pointsAlong(curve), CLEAR + JOINED));
  return (points) => search(boxOf(points));
}

/** Parts the plates into pieces between joints. No end is moved. */
export function joinPlates(plates: readonly Plate[], near: PlatesNear): Joint[] {
  const cuts = new Map<Plate, Cut[]>();
  /** A plate's first two cuts are its ends, which serve all that meets them. */
  const cut = (plate: Plate, s: number): Cut => {
    const { length } = plate.curve;
    let along = cuts.get(plate);
    if (!along) cuts.set(plate, (along = [cutAt(plate, 0), cutAt(plate, length)]));
    return known(along[s === 0 ? 0 : s === length ? 1 : along.push(cutAt(plate, s)) - 1]);
  };
  const done = new Set<Plate>();
  plates.forEach((plate) => {
    const { curve, twin } = plate;
    done.add(plate);
    for (const s of [0, curve.length]) {
      const end = cut(plate, s);
      if (twin && Math.abs(curve.pointAt(s)[0]) <= JOINED) link(end, cut(twin, s));
    }
    near(pointsAlong(curve)).forEach((other) => {
      if (done.has(other)) return;
      for (const point of contactsOf(curve, other.curve))
        link(cut(plate, curve.nearest(point)), cut(other, other.curve.nearest(point)));
    });
  });
  const all: Cut[] = [];
  cuts.forEach((along) =>
    along
      .sort((a, b) => a.s - b.s)
      .forEach((each) => {
        const last = all.at(-1);
        if (last?.plate === each.plate && each.s - last.s <= JOINED) link(last, each);
        all.push(each);
      }),
  );

  const joints = linkedGroups(all, ({ links }) => links).map((group) => {
    const joint = { at: centreOf(group), arms: [], steel: [] };
    group.forEach((each) => (each.joint = joint));
    return joint;
  });
  plates.forEach((plate) => addPieces(plate, known(cuts.get(plate))));
  return joints;
}

function link(a: Cut, b: Cut): void {
  a.links.push(b);
  b.links.push(a);
}

/** The ends of each that touch the other, and their crossings. An end that just overshoots is no crossing too. */
function contactsOf(a: Curve, b: Curve): Point[] {
  const ends = [a.pointAt(0), a.pointAt(a.length), b.pointAt(0), b.pointAt(b.length)].filter(
    (end, position) => distanceTo(position < 2 ? b : a, end) <= JOINED,
  );
  return ends.concat(crossings(a, b).filter((point) => ends.every((end) => distance(end, point) > CLEAR)));
}

function centreOf(cuts: readonly Cut[]): Point {
  const box = boxOf(cuts.map(({ plate, s }) => plate.curve.pointAt(s)));
  return [(box[0] + box[2]) / 2, (box[1] + box[3]) / 2];
}

/** A plate whose ends fall in one joint gets no piece. */
function addPieces(plate: Plate, cuts: readonly Cut[]): void {
  const stops: Cut[][] = [];
  cuts.forEach((cut, position) => {
    if (cut.joint === cuts[position - 1]?.joint) stops.at(-1)?.push(cut);
    else stops.push([cut]);
  });
  const jointAt = (stop: Cut[]): Joint => known(stop[0]?.joint);
  const placeOf = (stop: Cut[]): number => {
    if (stop === stops[0]) return 0;
    return stop === stops.at(-1) ? plate.curve.length : sum(stop, ({ s }) => s) / stop.length;
  };
  for (const [a, b] of pairs(stops)) addPiece(plate, placeOf(a), placeOf(b), jointAt(a), jointAt(b));
}

/** The id of a line that closes a hatch, which no row can have. */
export const CLOSING = '';

/** Closes the hatches: a level cover between each two of the highest joints that nothing joins already. */
export function closeHatches(joints: readonly Joint[], { place }: CrossSectionRow): Piece[] {
  const joined = joints.filter(({ arms }) => arms.length > 0);
  const level = boxOf(joined.map(({ at }) => at))[3] - JOINED;
  const highest = joined.filter(({ at }) => at[1] >= level).sort((a, b) => a.at[0] - b.at[0]);
  return pairs(highest)
    .filter(
      ([a, b]) => !a.arms.some((arm) => reverse(arm).joint === b && middleOf(arm.piece)[1] >= level - JOINED),
    )
    .map(([a, b]) => {
      const [[y1, z1], [y2, z2]] = [a.at, b.at];
      const plate = plateOf({ id: CLOSING, place, role: 'cover', y1, z1, y2, z2 }, line(a.at, b.at));
      return addPiece(plate, 0, plate.curve.length, a, b);
    });
}
