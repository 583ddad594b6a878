import type { Point } from '../record/drawn-section.js';
import { addTo, known, least, sum } from './lists.js';
import { isBilgeArc, lengthOf, partOf, type Panel, type Stretch } from './panels.js';
import { isFlat, JOINED, leftOf, SAME } from './plane.js';
import { armOf, type Piece, type Plate } from './plating.js';
import type { Region, Regions } from './regions.js';

/** What lies on one side of the plating. */
export interface Face {
  readonly region: Region;
  /** What its space holds, `sea` or `atmosphere`. An unnamed region has nothing. */
  readonly holds?: string;
  /** The plating is flatter than 45°, and under it. */
  readonly isFloor: boolean;
}

/** A strake's share in a panel. It is parted where what lies beside it changes, as under the end of a cover. */
export interface Share {
  readonly plate: Plate;
  readonly panel: Panel;
  readonly stretches: readonly Stretch[];
  readonly faces: readonly [Face, Face];
  /** m: the panel's edge along the ship, between frames or else between webs. */
  readonly length?: number;
  readonly transverse: boolean;
  /** m, where it is taken as curved. */
  readonly radius?: number;
  readonly loadPoint: Point;
}

/** The face on the left of a piece, or with a `hand` of −1 on its right. */
export function faceOf(piece: Piece, s: number, hand: number, regions: Regions): Face {
  const region = regions.leftOf(armOf(piece, hand));
  const along = piece.plate.curve.tangentAt(s);
  const isFloor = isFlat(along) && hand * along[0] > 0;
  const isSea = piece.plate.shell && region === regions.sea;
  return { region, isFloor, holds: region.outside ? (isSea ? 'sea' : 'atmosphere') : region.space?.holds };
}

/** The shares of each plate, in the order of their panels' places. */
export function sharesOf(panels: readonly Panel[], regions: Regions): Map<Plate, Share[]> {
  const shares = new Map<Plate, Share[]>();
  panels.forEach((panel) => {
    let start = 0;
    panel.stretches.forEach(({ piece }, position, all) => {
      const next = all[position + 1];
      if (next && areAlike(piece, next.piece, regions)) return;
      const stretches = all.slice(start, position + 1);
      start = position + 1;
      if (sum(stretches, lengthOf) > SAME) addTo(shares, piece.plate, shareOf(panel, stretches, regions));
    });
  });
  shares.forEach((list, { curve }) => {
    if (list.length === 1) return;
    const [y, z] = curve.tangentAt(curve.length / 2);
    const sense = Math.sign(
      Math.abs(z) * curve.length >= SAME ? z : y * (curve.pointAt(curve.length / 2)[0] || 1),
    );
    const placeOf = ({ stretches }: Share): number => known(stretches[0]).from + known(stretches[0]).to;
    list.sort((a, b) => sense * (placeOf(a) - placeOf(b)));
  });
  return shares;
}

function areAlike(a: Piece, b: Piece, regions: Regions): boolean {
  return (
    a.plate === b.plate &&
    [1, -1].every((hand) => regions.leftOf(armOf(a, hand)) === regions.leftOf(armOf(b, hand)))
  );
}

function shareOf(panel: Panel, stretches: readonly Stretch[], regions: Regions): Share {
  const { piece, from, to } = known(stretches[0]);
  const { plate } = piece;
  const { frames } = plate.row;
  const length = frames ? frames / 1000 : plate.span;
  const radius = plate.curve.circle?.radius ?? (frames ? undefined : bilgeRadius(panel, known(stretches[0])));
  const transverse = (panel.bareBilge && radius !== undefined) || panel.width > (length ?? Infinity) + 1e-9;
  const hand = firstHand(plate);
  return {
    plate,
    panel,
    stretches,
    length,
    transverse,
    radius,
    faces: [faceOf(piece, (from + to) / 2, hand, regions), faceOf(piece, (from + to) / 2, -hand, regions)],
    loadPoint: loadPointOf(panel, plate, transverse),
  };
}

/** A strake's first face is its upper or its inboard one, and on the centreline its port one. */
function firstHand({ curve, centreline }: Plate): number {
  const along = curve.tangentAt(curve.length / 2);
  if (isFlat(along)) return Math.sign(along[0]);
  const toPort = leftOf(along)[0];
  return Math.sign(centreline || curve.pointAt(curve.length / 2)[0] < 0 ? toPort : -toPort);
}

/** m: the flat plating of a panel before its bilge, and after it. */
export function flatsOf({ stretches }: Panel): [number, number] {
  const isArc = ({ piece }: Stretch): boolean => isBilgeArc(piece.plate);
  const [first, last] = [stretches.findIndex(isArc), stretches.findLastIndex(isArc)];
  return first < 0
    ? [0, 0]
    : [sum(stretches.slice(0, first), lengthOf), sum(stretches.slice(last + 1), lengthOf)];
}

/** The flat beside a bare bilge is part of its curved panel, unless it is too wide for the curve to steady it. */
function bilgeRadius(panel: Panel, flat: Stretch): number | undefined {
  if (!panel.bareBilge) return undefined;
  const position = panel.stretches.findIndex(({ piece }) => isBilgeArc(piece.plate));
  const radius = panel.stretches[position]?.piece.plate.curve.circle?.radius;
  if (radius === undefined) return undefined;
  const width = flatsOf(panel)[panel.stretches.indexOf(flat) < position ? 0 : 1];
  return width <= Math.max(radius / 2, WIDEST_SPACING) ? radius : undefined;
}

/** m, of usual longitudinals. */
const WIDEST_SPACING = 1;

/** The outboard edge of a level panel, and otherwise its lower edge or, if framed transversely, the strake's where that is higher. */
function loadPointOf({ edges }: Panel, { curve }: Plate, transverse: boolean): Point {
  const { 0: lower, 1: upper } = edges;
  if (upper.at[1] - lower.at[1] < SAME) {
    const isAcross = Math.abs(lower.at[0] + upper.at[0]) < SAME;
    return isAcross && curve.pointAt(curve.length / 2)[0] < -JOINED ? lower.at : upper.at;
  }
  if (!transverse) return lower.at;
  const foot = known(least([curve.pointAt(0), curve.pointAt(curve.length)], ([, z]) => z));
  return foot[1] > lower.at[1] ? foot : lower.at;
}

/** The place halfway across a panel. */
export function centreOf({ stretches, width }: Panel): { piece: Piece; s: number } {
  const { piece, from } = known(partOf(stretches, width / 2, width)[0]);
  return { piece, s: from };
}

export function middleOf(panel: Panel): Point {
  const { piece, s } = centreOf(panel);
  return piece.plate.curve.pointAt(s);
}
