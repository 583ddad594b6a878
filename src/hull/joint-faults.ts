import type { Point } from '../record/drawn-section.js';
import { distanceTo } from './curve.js';
import type { Refuse } from './faults.js';
import type { PlatesNear } from './joints.js';
import { addTo, known, least, linkedGroups, sum } from './lists.js';
import { CLEAR, JOINED, millimetres, where } from './plane.js';
import {
  middleOf,
  nameOf,
  neighboursOf,
  reverse,
  startOf,
  type Joint,
  type Piece,
  type Plate,
} from './plating.js';

export function refuseBadJoints(
  plates: readonly Plate[],
  joints: readonly Joint[],
  near: PlatesNear,
  refuse: Refuse,
): void {
  for (const { row, curve, pieces, mirrored } of plates) {
    if (mirrored || pieces.length > 0) continue;
    const at = curve.pointAt(0);
    refuse(
      row,
      at,
      `strake ${row.id} at ${where(at)} is so narrow that both its ends fall in one joint. Take it out, or draw it broader.`,
    );
  }
  refuseOverlaps(plates, refuse);
  for (const joint of joints) refuseNearMiss(joint, near, refuse);
}

/** Plates that lie along one another have pieces between the same two joints. */
function refuseOverlaps(plates: readonly Plate[], refuse: Refuse): void {
  const earlier = new Set<Plate>();
  for (const plate of plates.filter(({ mirrored }) => !mirrored)) {
    const shared = new Map<Plate, Piece[]>();
    for (const piece of plate.pieces) {
      const arm = known(piece.arms[0]);
      for (const other of arm.joint.arms) {
        const under = other.piece.plate;
        if (!earlier.has(under) || reverse(other).joint !== reverse(arm).joint) continue;
        if (distanceTo(under.curve, middleOf(piece)) <= JOINED) addTo(shared, under, piece);
      }
    }
    for (const [under, pieces] of shared) {
      const [first, last] = [known(pieces[0]), known(pieces.at(-1))];
      const stretch = `from ${where(plate.curve.pointAt(first.from))} to ${where(plate.curve.pointAt(last.to))}`;
      refuse(
        plate.row,
        middleOf(first),
        `strake ${plate.row.id} overlaps ${under.row.id} ${stretch}. End one where the other starts.`,
      );
    }
    earlier.add(plate);
  }
}

function refuseNearMiss({ arms }: Joint, near: PlatesNear, refuse: Refuse): void {
  const arm = arms[0];
  if (!arm || arms.length > 1 || arm.piece.plate.mirrored) return;
  const { plate } = arm.piece;
  const end = startOf(arm);
  const other = least(
    near([end]).filter((each) => each !== plate),
    ({ curve }) => distanceTo(curve, end),
  );
  const gap = other ? distanceTo(other.curve, end) : Infinity;
  if (!other || gap >= CLEAR) return;
  const missed =
    other === plate.twin
      ? `${millimetres(end[0])} from the centreline`
      : `${millimetres(gap)} from ${nameOf(other)}`;
  refuse(
    plate.row,
    end,
    `strake ${plate.row.id} has a free end at ${where(end)}, ${missed}. Bring it within 20 mm to join them, or keep it 100 mm clear.`,
  );
}

/** The largest connected part of the steel. Any other is refused, unless all its strakes give `efficiency`. */
export function mainPart(plates: readonly Plate[], refuse: Refuse): Set<Plate> {
  const pieces = plates.filter(({ steel }) => steel).flatMap((plate) => plate.pieces);
  const parts = linkedGroups(pieces, neighboursOf).map((part) => [
    ...new Set(part.map(({ plate }) => plate)),
  ]);
  const girthOf = (part: Plate[]): number =>
    sum(part, ({ curve, shell }) => curve.length * (shell ? 1e3 : 1));
  const main = least(parts, (part) => -girthOf(part)) ?? [];
  const within = new Set(main);
  for (const part of parts) {
    if (part === main) continue;
    const isOtherHalf = part.some(({ twin }) => twin && within.has(twin));
    if (isOtherHalf) refuseHalves(main, refuse);
    else if (part.some(({ mirrored }) => !mirrored) && part.some(({ row }) => row.efficiency === undefined))
      refuseDetached(part, main, refuse);
  }
  return within;
}

function endsOf(plates: readonly Plate[]): { plate: Plate; at: Point }[] {
  return plates
    .filter(({ mirrored }) => !mirrored)
    .flatMap((plate) => [0, plate.curve.length].map((s) => ({ plate, at: plate.curve.pointAt(s) })));
}

function refuseHalves(half: readonly Plate[], refuse: Refuse): void {
  const drawn = half.map((plate) => (plate.mirrored ? known(plate.twin) : plate));
  const { plate, at } = known(least(endsOf(drawn), (end) => end.at[0]));
  refuse(
    plate.row,
    at,
    `the section is in pieces: no strake reaches the centreline, so its halves are not joined. The nearest is ${plate.row.id}, at ${where(at)}.`,
  );
}

function refuseDetached(part: readonly Plate[], main: readonly Plate[], refuse: Refuse): void {
  const gaps = endsOf(part).map(({ plate, at }) => {
    const other = known(least(main, ({ curve }) => distanceTo(curve, at)));
    return { plate, at, other, gap: distanceTo(other.curve, at) };
  });
  const { plate, at, other, gap } = known(least(gaps, (each) => each.gap));
  const others = new Set(part.map(({ row }) => row)).size - 1;
  const named = others > 0 ? `strake ${plate.row.id}, with ${others} more,` : `strake ${plate.row.id}`;
  refuse(
    plate.row,
    at,
    `the section is in pieces: ${named} is not joined to the rest. Its end at ${where(at)} is ${millimetres(gap)} from ${nameOf(other)}. Join it or, if it does stand apart, give each of its strakes an "efficiency".`,
  );
}
