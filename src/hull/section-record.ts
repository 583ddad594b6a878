import type {
  DrawnGirder,
  DrawnLongitudinal,
  DrawnPanel,
  DrawnSection,
  DrawnSpace,
  DrawnStrake,
  Point,
  StrakeShear,
} from '../record/drawn-section.js';
import { pointsAlong, stations } from './curve.js';
import type { Girder } from './girder.js';
import { holeIn } from './girder/scantlings.js';
import type { Hull } from './hull.js';
import { addTo, pairs } from './lists.js';
import { panelName } from './members.js';
import { leftOf, moved, scaled } from './plane.js';
import { pieceAt, runOn, startOf, type Joint, type Piece, type Plate } from './plating.js';
import { innermostPoint, outlinesOf } from './regions.js';
import type { Longitudinal } from './runs.js';
import { withStates } from './ultimate/collapse.js';

/** A refused section has no girders, and can still be drawn. */
export function drawnSectionOf(
  hull: Hull,
  { gross, net }: { gross?: Girder; net?: Girder } = {},
): DrawnSection {
  const { id, half, rows, faults } = hull;
  const isDrawn = ({ mirrored }: Plate): boolean => !mirrored;
  const toPort = ([y, z]: Point): Point => [half ? Math.max(y, 0) : y, z];
  return {
    id,
    x: rows.section.x,
    half,
    strakes: hull.plates.filter(isDrawn).map(drawnStrake),
    longitudinals: hull.longitudinals.map(drawnLongitudinal),
    seams: hull.joints.flatMap(seamsAt),
    panels: drawnPanels(hull),
    spaces: drawnSpaces(hull),
    closings: hull.closings
      .map(({ plate: { curve } }): [Point, Point] => [
        toPort(curve.pointAt(0)),
        toPort(curve.pointAt(curve.length)),
      ])
      .filter(([from, to]) => to[0] > from[0]),
    faults: faults.map(({ member, at, message }) => ({ member, at, message })),
    gross: gross && drawnGirder(gross),
    net: net && drawnGirder(net),
  };
}

function drawnStrake(plate: Plate): DrawnStrake {
  const { row, curve, tight, efficiency, centreline } = plate;
  const { id, role, t, grade, R_eH, frames } = row;
  const [from, to] = holeIn(plate);
  return {
    id,
    role,
    t,
    grade,
    R_eH,
    frames,
    tight,
    efficiency,
    centreline,
    line: pointsAlong(curve),
    radius: curve.circle?.radius,
    breadth: curve.length,
    middle: curve.pointAt(curve.length / 2),
    along: curve.tangentAt(curve.length / 2),
    opening: to > from && from > 0 ? [curve.pointAt(from), curve.pointAt(to)] : undefined,
  };
}

function drawnLongitudinal({ id, row, piece: { plate }, foot, web }: Longitudinal): DrawnLongitudinal {
  const { name, shape, h_w, t_w, b_f, t_f } = row.profile;
  // A flange on one side points down or, on level plating, inboard.
  const left = leftOf(web);
  const across = scaled(left, (Math.abs(left[1]) > 0.5 ? left[1] : left[0] * (foot[0] || 1)) > 0 ? -1 : 1);
  const [half, top] = [t_w / 2, h_w + t_f];
  const [heel, toe] = shape === 'tee' ? [-b_f / 2, b_f / 2] : [-half, b_f - half];
  const head: Point[] =
    shape === 'flat'
      ? [
          [half, top],
          [-half, top],
        ]
      : shape === 'bulb'
        ? [
            [half, top - 1.8 * t_f],
            [toe, top - 0.6 * t_f],
            [toe, top - 0.2 * t_f],
            [toe - 0.2 * t_f, top],
            [heel, top],
          ]
        : [
            [half, h_w],
            [toe, h_w],
            [toe, top],
            [heel, top],
            [heel, h_w],
            [-half, h_w],
          ];
  const corners: Point[] = [[-half, 0], [half, 0], ...head];
  return {
    id,
    run: row.id,
    strake: plate.row.id,
    foot,
    web,
    profile: name,
    shape,
    grade: row.grade,
    R_eH: row.R_eH,
    outline: corners.map(({ 0: sideways, 1: up }) =>
      moved(moved(foot, web, (plate.t / 2 + up) / 1e3), across, sideways / 1e3),
    ),
  };
}

function seamsAt({ steel }: Joint): DrawnSection['seams'] {
  const drawn = steel.filter(({ piece }) => !piece.plate.mirrored);
  const arm = drawn.find((one) =>
    drawn.some((other) => other.piece.plate !== one.piece.plate && runOn(one, other)),
  );
  return arm ? [{ at: startOf(arm), along: arm.heading }] : [];
}

function drawnPanels({ shares }: Hull): DrawnPanel[] {
  return [...shares].flatMap(([panel, own]) => {
    const stretches = panel.stretches.filter(({ piece }) => !piece.plate.mirrored);
    if (stretches.length === 0) return [];
    return {
      name: panelName(panel),
      strakes: [...new Set(stretches.map(({ piece }) => piece.plate.row.id))],
      line: stretches.flatMap(({ piece, from, to }) => pointsAlong(piece.plate.curve, from, to)),
      width: panel.width * 1e3,
      framing: own.some(({ transverse }) => transverse) ? 'transverse' : 'longitudinal',
    };
  });
}

function drawnSpaces({ regions, half }: Hull): DrawnSpace[] {
  return regions.all.flatMap((region) => {
    const outlines = region.outside ? [] : outlinesOf(region, half);
    if (outlines.length === 0) return [];
    const { at, clearance } = innermostPoint(outlines);
    const { space, area } = region;
    return { id: space?.id, holds: space?.holds, outline: outlines.flat(), label: at, clearance, area };
  });
}

function drawnGirder(girder: Girder): DrawnGirder {
  const { hull, properties, bending, ultimate } = girder;
  const feet = new Map<Piece, number[]>();
  for (const { piece, s } of hull.longitudinals) addTo(feet, piece, s);
  const shear = drawnPlates(hull).map((plate) =>
    Object.assign(shearIn(plate, girder), { flow: flowAlong(plate, feet, girder) }),
  );
  const collapse = ultimate && {
    hog: withStates(ultimate.hog, ultimate.elements),
    sag: withStates(ultimate.sag, ultimate.elements),
  };
  return { properties, table: bending.table, shear, ultimate: collapse };
}

/** m. The flow is curved between longitudinals, so a drawing needs it this often. */
const FLOW_STEP = 1;

function flowAlong(plate: Plate, feet: ReadonlyMap<Piece, number[]>, { walls }: Girder): StrakeShear['flow'] {
  const { curve } = plate;
  const flow: StrakeShear['flow'] = [];
  for (const piece of plate.pieces) {
    const stops = [...new Set([piece.from, ...(feet.get(piece) ?? []), piece.to])].sort((a, b) => a - b);
    for (const [from, to] of pairs(stops)) {
      const steps = Math.ceil((to - from) / FLOW_STEP);
      const places = curve.circle
        ? stations(curve, from, to)
        : Array.from({ length: steps + 1 }, (_, step) => from + ((to - from) * step) / steps);
      places.forEach((s, step) => {
        const at = curve.pointAt(s);
        flow.push([at[0], at[1], walls.flowAt(piece, s, step === 0 ? 1 : -1)[1] + 0]);
      });
    }
  }
  return flow;
}

/** The strakes as they are drawn, without covers and mirror images. */
export function drawnPlates({ plates }: Hull): Plate[] {
  return plates.filter(({ steel, mirrored }) => steel && !mirrored);
}

export function shearIn(plate: Plate, { walls }: Girder): Omit<StrakeShear, 'flow'> {
  const { length } = plate.curve;
  const middle = length / 2;
  const flowAt = (within: number, s: number, side: number): number =>
    walls.flowAt(pieceAt(plate, within), s, side)[1] + 0;
  // Where a longitudinal or a junction stands at the very middle, the flow steps there.
  const atMiddle = (flowAt(middle - 1e-9, middle, -1) + flowAt(middle + 1e-9, middle, 1)) / 2;
  return { strake: plate.row.id, q: [flowAt(0, 0, 1), atMiddle, flowAt(length, length, -1)] };
}
