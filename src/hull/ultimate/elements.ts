// The parting of a section into elements, by IACS UR S11A, Annex 3, 2.2.2.
import type { CollapseElement } from '../../record/drawn-section.js';
import { centroidOf, holeIn, type Scantlings } from '../girder/scantlings.js';
import type { Hull } from '../hull.js';
import { addTo, known, sum } from '../lists.js';
import { lengthOf, partOf, reversed, type Edge, type Panel, type Stretch } from '../panels.js';
import { distance, JOINED, minus } from '../plane.js';
import type { Plate } from '../plating.js';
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
  stretches: readonly Stretch[];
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
  const isUnknown = ({ length, plate }: Share): boolean => !length || !plate.row.R_eH;
  if ([...hull.shares.values()].some((own) => own.some(isUnknown))) return undefined;
  if (hull.longitudinals.some(({ span, row }) => !span || !row.R_eH)) return undefined;

  const attached = new Map<Longitudinal, Stretch[]>();
  const elements: Element[] = [];
  const { box } = hull.landmarks;
  const addStrips = (stretch: Stretch, resistance: Resistance): void => {
    const { plate } = stretch.piece;
    if (plate.mirrored) return;
    const kind = resistance instanceof HardCorner ? 'corner' : 'plate';
    for (const strip of stripsOf(stretch, (box[3] - box[1]) * DEEPEST_STRIP)) {
      const stretches = [strip];
      const { A, y, z } = areaOf(stretches, sizes);
      elements.push({ member: plate.row.id, kind, stretches, A: plate.twin ? 2 * A : A, y, z, resistance });
    }
  };
  const corner = ({ piece }: Stretch): Resistance => new HardCorner(known(piece.plate.row.R_eH));
  /** Gives an edge its part of the panel. */
  const reachFrom = (edge: Edge, inward: readonly Stretch[], panel: Panel): number => {
    const reach = reachInto(panel, inward, edge, hull, sizes);
    partOf(inward, 0, reach).forEach((stretch) =>
      edge.longitudinal ? addTo(attached, edge.longitudinal, stretch) : addStrips(stretch, corner(stretch)),
    );
    return reach;
  };
  const between = (stretch: Stretch, panel: Panel): Resistance => {
    const { plate } = stretch.piece;
    const own = hull.shares.get(panel) ?? [];
    const share = own.find((each) => each.plate === plate) ?? own[0];
    if (!share || (panel.bareBilge && share.radius !== undefined)) return corner(stretch);
    const sides = [panel.width * 1e3, known(share.length) * 1e3];
    return new PlateElement(
      { s: Math.min(...sides), t: sizes.thicknessOf(plate), R: known(plate.row.R_eH) },
      Math.max(...sides),
    );
  };

  hull.panels.forEach((panel) => {
    const { edges, stretches, width } = panel;
    if (hull.half && edges[0].at[0] < -JOINED && edges[1].at[0] < -JOINED) return;
    const first = reachFrom(edges[0], stretches, panel);
    const second = reachFrom(edges[1], reversed(stretches), panel);
    partOf(stretches, first, width - second).forEach((stretch) =>
      addStrips(stretch, between(stretch, panel)),
    );
  });
  hull.longitudinals.forEach((each) =>
    elements.push(
      stiffenerElement(each, attached.get(each) ?? [], hull, sizes, torsionalStressOf?.(each.id)),
    ),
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
  const at = (done: number): number => from + done * step;
  return Array.from({ length: count }, (_, done) => ({ piece, from: at(done), to: at(done + 1) }));
}

/** The area that counts, less openings, and its centroid. */
function areaOf(stretches: readonly Stretch[], sizes: Scantlings): { A: number; y: number; z: number } {
  let A = 0;
  let Ay = 0;
  let Az = 0;
  const add = (plate: Plate, start: number, end: number): void => {
    if (end - start < 1e-9) return;
    const t = (plate.efficiency * sizes.thicknessOf(plate)) / 1e3;
    const moments = minus(plate.curve.momentsTo(end), plate.curve.momentsTo(start));
    A += t * (end - start);
    Ay += t * moments[0];
    Az += t * moments[1];
  };
  stretches.forEach(({ piece: { plate }, from, to }) => {
    const hole = holeIn(plate);
    add(plate, Math.min(from, to), Math.min(Math.max(from, to), hole[0]));
    add(plate, Math.max(Math.min(from, to), hole[1]), Math.max(from, to));
  });
  return { A, y: A > 0 ? Ay / A : 0, z: A > 0 ? Az / A : 0 };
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
    stretches,
    A: hull.half && !centreline ? 2 * A : A,
    y: (plate.A * plate.y + A_s * own[0]) / A,
    z: (plate.A * plate.z + A_s * own[1]) / A,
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
