import type { Point } from '../record/drawn-section.js';
import { pointsAlong } from './curve.js';
import { least, linkedGroups, pairs } from './lists.js';
import { boxOf, breadthFinder, isFlat, JOINED, yAtLevel, type Box } from './plane.js';
import { neighboursOf, reverse, startOf, type Arm, type Piece, type Plate } from './plating.js';
import type { Regions } from './regions.js';

/** The places of a section that rules refer to. */
export interface Landmarks {
  /** Round all the steel. */
  readonly box: Box;
  /** Of the shell. */
  readonly breadth: number;
  readonly breadthAt: (z: number) => number | undefined;
  readonly shellTop: number;
  /** The strength deck at side or, where none is drawn, the top of the shell. */
  readonly deck: Point;
  /** The inboard edge of the strength deck on the port side: the centreline, if it has no hatch. */
  readonly hatch?: Point;
  /** The corners of coamings, trunks and whatever else counts above the deck at side. */
  readonly tops: readonly Point[];
  readonly innerBottom?: number;
  /** Where the longitudinal bulkheads are at half the depth, from starboard to port. */
  readonly bulkheads: readonly number[];
  /** At half the depth, from the shell to the nearest bulkhead that is off the centreline. */
  readonly sideWidth?: number;
}

export function landmarksOf(plates: readonly Plate[], main: ReadonlySet<Plate>, regions: Regions): Landmarks {
  const steel = plates.filter((plate) => plate.steel);
  const withRole = (role: string): Plate[] => steel.filter(({ row }) => row.role === role);
  const pointsOf = (some: Plate[]): Point[] => some.flatMap(({ curve }) => pointsAlong(curve));
  const linesOf = (some: Plate[]): [Point, Point][] => some.flatMap(({ curve }) => pairs(pointsAlong(curve)));
  const shell = steel.some((plate) => plate.shell) ? steel.filter((plate) => plate.shell) : steel;
  const [starboard, , port, shellTop] = boxOf(pointsOf(shell));
  const breadthAt = breadthFinder(linesOf(shell));

  const deckPieces = withRole('strength-deck')
    .filter((plate) => main.has(plate))
    .flatMap(({ pieces }) => pieces);
  const atSide = least(
    deckPieces.flatMap(({ arms }) => arms).filter(({ heading }) => isFlat(heading)),
    (arm) => -startOf(arm)[0] - 1e-3 * startOf(arm)[1],
  );
  const deck: Point = atSide ? startOf(atSide) : [port, shellTop];

  const middle = deck[1] / 2;
  const bulkheads = linesOf(withRole('bulkhead'))
    .flatMap(([from, to]) => yAtLevel(from, to, middle) ?? [])
    .sort((a, b) => a - b);
  const outermost = bulkheads.at(-1) ?? 0;
  return {
    box: boxOf(pointsOf(steel)),
    breadth: port - starboard,
    breadthAt,
    shellTop,
    deck,
    hatch: atSide && inboardEdge(atSide),
    tops: pointsOf(steel.filter((plate) => standsAboveDeck(plate, regions))).filter(([, z]) => z > deck[1]),
    innerBottom: least(pointsOf(withRole('inner-bottom')), ([y, z]) => Math.abs(y) + 1e-3 * z)?.[1],
    bulkheads,
    sideWidth: outermost > JOINED ? (breadthAt(middle) ?? port - starboard) / 2 - outermost : undefined,
  };
}

function inboardEdge(atSide: Arm): Point | undefined {
  const onDeck = (piece: Piece): Piece[] =>
    neighboursOf(piece).filter(({ plate }) => plate.row.role === 'strength-deck');
  const [deck = []] = linkedGroups([atSide.piece], onDeck);
  const ends = deck.flatMap(({ arms }) => arms.map(startOf));
  const edge = least(ends, (end) => end[0]);
  if (!edge || edge[0] > JOINED) return edge;
  return [0, (least(ends, (end) => Math.abs(end[0])) ?? edge)[1]];
}

/** The camber of the strength deck is no trunk, and neither is what reaches up to it from below. */
function standsAboveDeck({ row, curve, efficiency, pieces }: Plate, regions: Regions): boolean {
  if (efficiency === 0) return false;
  if (row.role === 'coaming') return true;
  if (row.role === 'strength-deck' && Math.abs(curve.tangentAt(curve.length / 2)[1]) < STEEPEST_CAMBER)
    return false;
  const isExposed = (arm: Arm): boolean =>
    regions.leftOf(arm).outside || regions.leftOf(arm).space?.holds === 'open';
  return pieces.some(({ arms: [arm] }) => arm && (isExposed(arm) || isExposed(reverse(arm))));
}

/** The sine of 15°. */
const STEEPEST_CAMBER = 0.26;
