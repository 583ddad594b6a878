import type { Point } from '../record/drawn-section.js';
import { crossings, distanceTo, line, pointsAlong } from './curve.js';
import { addTo, eachPair, indexed, known, linkedGroups, pairs, sum } from './lists.js';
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
}

/** The plates that may lie within 100 mm of some points. */
export type PlatesNear = (...points: Point[]) => Plate[];

export function platesNear(plates: readonly Plate[]): PlatesNear {
  const search = indexed(plates, ({ curve }) => boxOf(pointsAlong(curve), CLEAR + JOINED));
  return (...points) => search(boxOf(points));
}

/** Parts the plates into pieces between joints. No end is moved. */
export function joinPlates(plates: readonly Plate[], near: PlatesNear): Joint[] {
  const cuts = new Map<Plate, Cut[]>();
  const cut = (plate: Plate, s: number): Cut => {
    const made = { plate, s, links: [] };
    addTo(cuts, plate, made);
    return made;
  };
  const order = new Map(plates.map((plate, position) => [plate, position]));
  for (const plate of plates) {
    for (const s of [0, plate.curve.length]) {
      const end = cut(plate, s);
      if (plate.twin && Math.abs(plate.curve.pointAt(s)[0]) <= JOINED) link(end, cut(plate.twin, s));
    }
    for (const other of near(...pointsAlong(plate.curve))) {
      if (known(order.get(other)) <= known(order.get(plate))) continue;
      for (const point of contactsOf(plate, other))
        link(cut(plate, plate.curve.nearest(point)), cut(other, other.curve.nearest(point)));
    }
  }
  for (const along of cuts.values())
    eachPair(
      along.sort((a, b) => a.s - b.s),
      (a, b) => {
        if (b.s - a.s <= JOINED) link(a, b);
      },
    );

  const jointOf = new Map<Cut, Joint>();
  const joints = linkedGroups([...cuts.values()].flat(), ({ links }) => links).map((group) => {
    const joint = { at: centreOf(group), arms: [], steel: [] };
    for (const each of group) jointOf.set(each, joint);
    return joint;
  });
  for (const plate of plates) addPieces(plate, known(cuts.get(plate)), jointOf);
  return joints;
}

function link(a: Cut, b: Cut): void {
  a.links.push(b);
  b.links.push(a);
}

/** The ends of each that touch the other, and their crossings. An end that just overshoots is no crossing too. */
function contactsOf(a: Plate, b: Plate): Point[] {
  const touching = ({ curve }: Plate, other: Plate): Point[] =>
    [curve.pointAt(0), curve.pointAt(curve.length)].filter((end) => distanceTo(other.curve, end) <= JOINED);
  const ends = touching(a, b).concat(touching(b, a));
  return ends.concat(
    crossings(a.curve, b.curve).filter((point) => ends.every((end) => distance(end, point) > CLEAR)),
  );
}

function centreOf(cuts: readonly Cut[]): Point {
  const box = boxOf(cuts.map(({ plate, s }) => plate.curve.pointAt(s)));
  return [(box[0] + box[2]) / 2, (box[1] + box[3]) / 2];
}

/** A plate whose ends fall in one joint gets no piece. */
function addPieces(plate: Plate, cuts: readonly Cut[], jointOf: ReadonlyMap<Cut, Joint>): void {
  const stops: { joint: Joint; cuts: Cut[] }[] = [];
  for (const cut of cuts) {
    const joint = known(jointOf.get(cut));
    const last = stops.at(-1);
    if (last?.joint === joint) last.cuts.push(cut);
    else stops.push({ joint, cuts: [cut] });
  }
  const placeOf = (stop: (typeof stops)[number]): number => {
    if (stop === stops[0]) return 0;
    return stop === stops.at(-1) ? plate.curve.length : sum(stop.cuts, ({ s }) => s) / stop.cuts.length;
  };
  eachPair(stops, (a, b) => addPiece(plate, placeOf(a), placeOf(b), a.joint, b.joint));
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
      const row = {
        id: CLOSING,
        place,
        role: 'cover',
        y1: a.at[0],
        z1: a.at[1],
        y2: b.at[0],
        z2: b.at[1],
      } as const;
      const plate = plateOf(row, line(a.at, b.at));
      return addPiece(plate, 0, plate.curve.length, a, b);
    });
}
