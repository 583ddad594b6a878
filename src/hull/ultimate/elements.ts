// The parting of a section into elements, by IACS UR S11A, Annex 3, 2.2.2.
import type { CollapseElement, Point } from '../../record/drawn-section.js';
import { pointsAlong } from '../curve.js';
import { centroidOf, holeIn, type Scantlings } from '../girder/scantlings.js';
import type { Hull } from '../hull.js';
import { addTo, known, sum } from '../lists.js';
import { lengthOf, partOf, reversed, type Edge, type Panel, type Stretch } from '../panels.js';
import { distance, JOINED, minus } from '../plane.js';
import type { Longitudinal } from '../runs.js';
import type { Share } from '../shares.js';
import {
  HardCorner,
  PlateElement,
  StiffenerElement,
  torsionalStress,
  type Plating,
  type Resistance,
} from './curves.js';

export interface Element {
  member: string;
  kind: CollapseElement['kind'];
  lines: Point[][];
  /** m², with its mirror image. */
  A: number;
  y: number;
  z: number;
  resistance: Resistance;
}

export type TorsionalStressOf = (member: string) => number | undefined;

/** A hard corner reaches this many thicknesses into a transversely framed panel, and at least as far into an unstiffened one. */
const CORNER_REACH = 20;
/** No strip of plating is deeper than this share of the section, so that one strain can stand for it. */
const DEEPEST_STRIP = 1 / 40;

/** None where a span or a yield stress is not given. */
export function elementsOf(
  hull: Hull,
  sizes: Scantlings,
  torsionalStressOf?: TorsionalStressOf,
): Element[] | undefined {
  const shares = [...hull.shares.values()].flat();
  if (shares.some(({ length, plate }) => !length || !plate.row.R_eH)) return undefined;
  if (hull.longitudinals.some(({ span, row }) => !span || !row.R_eH)) return undefined;

  const attached = new Map<Longitudinal, Stretch[]>();
  const elements: Element[] = [];
  const { box } = hull.landmarks;
  const addStrips = (stretches: readonly Stretch[], kindOf: (stretch: Stretch) => Resistance): void => {
    for (const stretch of stretches) {
      const { plate } = stretch.piece;
      if (plate.mirrored) continue;
      const resistance = kindOf(stretch);
      for (const strip of stripsOf(stretch, (box[3] - box[1]) * DEEPEST_STRIP)) {
        const { A, at } = areaOf([strip], sizes);
        const kind = resistance instanceof HardCorner ? 'corner' : 'plate';
        elements.push({
          member: plate.row.id,
          kind,
          lines: linesOf([strip]),
          A: plate.twin ? 2 * A : A,
          y: at[0],
          z: at[1],
          resistance,
        });
      }
    }
  };
  const corner = ({ piece }: Stretch): Resistance => new HardCorner(known(piece.plate.row.R_eH));

  for (const panel of hull.panels) {
    if (hull.half && panel.edges.every(({ at }) => at[0] < -JOINED)) continue;
    const own = hull.shares.get(panel) ?? [];
    const shareAt = ({ piece }: Stretch): Share | undefined =>
      own.find(({ plate }) => plate === piece.plate) ?? own[0];
    const [first = 0, second = 0] = panel.edges.map((edge, position) => {
      const inward = position === 0 ? panel.stretches : reversed(panel.stretches);
      const reach = reachInto(panel, inward, edge, hull, sizes);
      const taken = partOf(inward, 0, reach);
      if (!edge.longitudinal) addStrips(taken, corner);
      else for (const stretch of taken) addTo(attached, edge.longitudinal, stretch);
      return reach;
    });
    addStrips(partOf(panel.stretches, first, panel.width - second), (stretch) => {
      const { plate } = stretch.piece;
      const share = shareAt(stretch);
      if (!share || (panel.bareBilge && share.radius !== undefined)) return corner(stretch);
      const sides = [panel.width * 1e3, known(share.length) * 1e3];
      return new PlateElement(
        { s: Math.min(...sides), t: sizes.thicknessOf(plate), R: known(plate.row.R_eH) },
        Math.max(...sides),
      );
    });
  }
  for (const each of hull.longitudinals)
    elements.push(
      stiffenerElement(each, attached.get(each) ?? [], hull, sizes, torsionalStressOf?.(each.id)),
    );
  return elements.filter(({ A }) => A > 0);
}

/** m: how much of a panel goes with the longitudinal or the hard corner at one of its edges. */
function reachInto(
  panel: Panel,
  inward: readonly Stretch[],
  { at, kind, longitudinal }: Edge,
  hull: Hull,
  sizes: Scantlings,
): number {
  const isTransverse = (each: Panel): boolean =>
    hull.shares.get(each)?.some(({ transverse }) => transverse) ?? false;
  const half = panel.width / 2;
  if (kind === 'free') return 0;
  if (isStiffened(panel) && !isTransverse(panel)) return half;
  const ofCorner = (CORNER_REACH * sizes.thicknessOf(known(inward[0]).piece.plate)) / 1e3;
  if (!isTransverse(panel)) {
    // With no longitudinal of its own, it takes the spacing of those next to the corner.
    const meets = ({ edges }: Panel): boolean =>
      distance(edges[0].at, at) <= JOINED || distance(edges[1].at, at) <= JOINED;
    const adjacent = hull.panels.filter((each) => meets(each) && isStiffened(each) && !isTransverse(each));
    return Math.min(half, Math.max(ofCorner, ...adjacent.map(({ width }) => width / 2)));
  }
  const member = longitudinal && hull.members.get(longitudinal.id);
  const other =
    member?.kind === 'longitudinal' ? member.panels.find((each) => !isTransverse(each)) : undefined;
  return Math.min(half, other ? other.width / 2 : ofCorner);
}

function isStiffened({ edges }: Panel): boolean {
  return (edges[0].longitudinal ?? edges[1].longitudinal) !== undefined;
}

function stripsOf(stretch: Stretch, deepest: number): Stretch[] {
  const { piece, from, to } = stretch;
  const depth = Math.abs(piece.plate.curve.pointAt(to)[1] - piece.plate.curve.pointAt(from)[1]);
  const count = depth > deepest ? Math.ceil(depth / deepest - 1e-6) : 1;
  const step = (to - from) / count;
  return Array.from({ length: count }, (_, done) => ({
    piece,
    from: from + done * step,
    to: from + (done + 1) * step,
  }));
}

function linesOf(stretches: readonly Stretch[]): Point[][] {
  return stretches.map(({ piece, from, to }) => pointsAlong(piece.plate.curve, from, to));
}

/** The area that counts, less openings, and its centroid. */
function areaOf(stretches: readonly Stretch[], sizes: Scantlings): { A: number; at: Point } {
  const sums = { A: 0, Ay: 0, Az: 0 };
  stretches.forEach(({ piece: { plate }, from, to }) => {
    const t = (plate.efficiency * sizes.thicknessOf(plate)) / 1e3;
    const add = (start: number, end: number): void => {
      if (end - start < 1e-9) return;
      const moments = minus(plate.curve.momentsTo(end), plate.curve.momentsTo(start));
      sums.A += t * (end - start);
      sums.Ay += t * moments[0];
      sums.Az += t * moments[1];
    };
    const hole = holeIn(plate);
    add(Math.min(from, to), Math.min(Math.max(from, to), hole[0]));
    add(Math.max(Math.min(from, to), hole[1]), Math.max(from, to));
  });
  const { A, Ay, Az } = sums;
  return { A, at: A > 0 ? [Ay / A, Az / A] : [0, 0] };
}

/** One that stands opposite a junction has its plating in the hard corner, and is as hard. */
function stiffenerElement(
  longitudinal: Longitudinal,
  stretches: readonly Stretch[],
  hull: Hull,
  sizes: Scantlings,
  given?: number,
): Element {
  const { id, row, piece, centreline } = longitudinal;
  const bar = sizes.barOf(longitudinal);
  const R_s = known(row.R_eH);
  const span = known(longitudinal.span) * 1e3;
  const plate = areaOf(stretches, sizes);
  const own = centroidOf(longitudinal, sizes);
  const A_s = (piece.plate.efficiency * bar.A) / 1e6;
  const A = plate.A + A_s;
  const plating = platingOf(stretches, sizes);
  return {
    member: id,
    kind: plating ? 'stiffener' : 'corner',
    lines: linesOf(stretches),
    A: hull.half && !centreline ? 2 * A : A,
    y: (plate.A * plate.at[0] + A_s * own[0]) / A,
    z: (plate.A * plate.at[1] + A_s * own[1]) / A,
    resistance: plating
      ? new StiffenerElement(
          plating,
          bar,
          R_s,
          span,
          given ?? torsionalStress(bar, row.profile.shape, plating, span),
        )
      : new HardCorner(R_s),
  };
}

function platingOf(stretches: readonly Stretch[], sizes: Scantlings): Plating | undefined {
  if (stretches.length === 0) return undefined;
  const areaIn = (stretch: Stretch): number => lengthOf(stretch) * sizes.thicknessOf(stretch.piece.plate);
  const width = sum(stretches, lengthOf);
  const area = sum(stretches, areaIn);
  const R = sum(stretches, (stretch) => areaIn(stretch) * known(stretch.piece.plate.row.R_eH)) / area;
  return { s: width * 1e3, t: area / width, R };
}
