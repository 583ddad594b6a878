import type { Point } from '../../record/drawn-section.js';
import { rememberingFor } from '../../runtime/memo.js';
import type { Girder } from '../girder.js';
import { shearThickness } from '../girder/scantlings.js';
import { known, least } from '../lists.js';
import type { LongitudinalMember } from '../members.js';
import { reversed, type Stretch } from '../panels.js';
import { distance, JOINED } from '../plane.js';
import { pieceAt, startOf, type Plate } from '../plating.js';
import { centreOf, type Share } from '../shares.js';
import { platesIn } from './panels.js';

/** The shear flow and the warping of a strake's share in a panel, or of a longitudinal, on the side drawn. */
export interface Flows {
  /** 1/m, for unit forces to port and upward, in the direction that makes the second positive. */
  q: Point;
  /** The greatest magnitudes of the same. */
  greatest: Point;
  /** mm: of the strake, and the least in the panels. */
  t: number;
  t_least: number;
  /** At the load point, and at the edges of the panel. */
  omega: number;
  omega_1?: number;
  omega_2?: number;
}

/** Into how many parts a stretch is divided, to find the greatest flow in it. */
const SAMPLES = 8;

export const flowsIn = rememberingFor((girder: Girder) =>
  rememberingFor((site: Share | LongitudinalMember): Flows =>
    'panel' in site ? inPanel(girder, site) : atFoot(girder, site),
  ),
);

/** The warping function is given over its value at the port inboard edge of the deck or, with no hatch, over its greatest. */
const referenceOf = rememberingFor(({ hull, walls }: Girder): number => {
  const arms = hull.joints.flatMap(({ steel }) => steel).filter((arm) => startOf(arm)[0] >= 0);
  const { hatch } = hull.landmarks;
  const edge = arms.find(
    (arm) =>
      hatch &&
      hatch[0] > JOINED &&
      arm.piece.plate.row.role === 'strength-deck' &&
      distance(startOf(arm), hatch) < 1e-9,
  );
  const atEdge = edge ? walls.warpingAt(edge.piece, edge.s) : 0;
  if (Math.abs(atEdge) > 1e-6) return atEdge;
  const greatest =
    least(
      arms.map(({ piece, s }) => walls.warpingAt(piece, s)),
      (omega) => -Math.abs(omega),
    ) ?? 0;
  return Math.abs(greatest) > 1e-6 ? greatest : Infinity;
});

export function omegaAt(girder: Girder, plate: Plate, s: number): number {
  return girder.walls.warpingAt(pieceAt(plate, s), s) / referenceOf(girder);
}

function upward([across, up]: Point): Point {
  return up < 0 ? [-across, -up] : [across, up];
}

function greatestOf(flows: readonly Point[]): Point {
  return flows.reduce((a, b) => [Math.max(a[0], Math.abs(b[0])), Math.max(a[1], Math.abs(b[1]))], [0, 0]);
}

function inPanel(girder: Girder, { plate, panel, stretches, loadPoint }: Share): Flows {
  const { walls, sizes } = girder;
  const centre = centreOf(panel);
  const along: Point[] = [];
  for (const { piece, from, to } of stretches)
    for (let step = 0; step <= SAMPLES; step++) {
      const side = Math.sign(to - from) * (step === 0 ? 1 : -1);
      along.push(walls.flowAt(piece, from + ((to - from) * step) / SAMPLES, side));
    }
  const atStart = ([first]: readonly Stretch[]): number =>
    omegaAt(girder, known(first).piece.plate, known(first).from);
  const [omega_1, omega_2] = [atStart(panel.stretches), atStart(reversed(panel.stretches))];
  const [lower, upper] = panel.edges;
  return {
    q: upward(walls.flowAt(centre.piece, centre.s)),
    greatest: greatestOf(along),
    t: shearThickness(plate, sizes),
    t_least: Math.min(...platesIn(panel).map((each) => shearThickness(each, sizes))),
    omega:
      loadPoint === lower.at
        ? omega_1
        : loadPoint === upper.at
          ? omega_2
          : omegaAt(girder, plate, plate.curve.nearest(loadPoint)),
    omega_1,
    omega_2,
  };
}

function atFoot(girder: Girder, { plate, panels, longitudinal: { piece, s } }: LongitudinalMember): Flows {
  const { walls, sizes } = girder;
  return {
    q: upward(walls.flowAt(piece, s)),
    greatest: greatestOf([walls.flowAt(piece, s, -1), walls.flowAt(piece, s, 1)]),
    t: shearThickness(plate, sizes),
    t_least: Math.min(...panels.flatMap(platesIn).map((each) => shearThickness(each, sizes))),
    omega: omegaAt(girder, plate, s),
  };
}
