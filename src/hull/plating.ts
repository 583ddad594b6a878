import type { Point } from '../record/drawn-section.js';
import type { Curve } from './curve.js';
import { known, least } from './lists.js';
import { angleBetween, scaled } from './plane.js';
import type { StrakeRow } from './rows.js';

/** A strake where it lies in the whole section. A row of a half section gives two. */
export interface Plate {
  readonly row: StrakeRow;
  readonly curve: Curve;
  /** It is the mirror image of what was drawn. */
  readonly mirrored: boolean;
  /** Its mirror image, which has the same `s`. What lies on the centreline has none. */
  twin?: Plate;
  readonly centreline: boolean;
  readonly shell: boolean;
  /** It is no cover. */
  readonly steel: boolean;
  readonly tight: boolean;
  /** mm, gross. */
  readonly t: number;
  readonly efficiency: number;
  readonly span?: number;
  /** From end 1 to end 2. */
  readonly pieces: Piece[];
}

/** A plate between two joints. */
export interface Piece {
  readonly plate: Plate;
  readonly from: number;
  readonly to: number;
  /** Leaving its first joint, and leaving its second. */
  readonly arms: Arm[];
}

/** A piece, as it leaves one of its joints. */
export interface Arm {
  readonly piece: Piece;
  readonly joint: Joint;
  /** 1 where it runs toward end 2 of its strake. */
  readonly sense: 1 | -1;
  /** Its `s` at the joint, and its direction there. */
  readonly s: number;
  readonly heading: Point;
}

/** Where plates meet, or one ends. */
export interface Joint {
  readonly at: Point;
  readonly arms: Arm[];
  /** Those that are no cover. */
  readonly steel: Arm[];
}

/** Degrees. Plating that turns by no more runs on. */
const SEAM = 30 + 1e-6;

export function addPiece(plate: Plate, from: number, to: number, first: Joint, second: Joint): Piece {
  const piece: Piece = { plate, from, to, arms: [] };
  addArm(piece, first, 1, from);
  addArm(piece, second, -1, to);
  plate.pieces.push(piece);
  return piece;
}

function addArm(piece: Piece, joint: Joint, sense: 1 | -1, s: number): void {
  const arm = { piece, joint, sense, s, heading: scaled(piece.plate.curve.tangentAt(s), sense) };
  piece.arms.push(arm);
  joint.arms.push(arm);
  if (piece.plate.steel) joint.steel.push(arm);
}

export function armOf(piece: Piece, sense: number): Arm {
  return known(piece.arms[sense > 0 ? 0 : 1]);
}

/** The same piece, from its other joint. */
export function reverse(arm: Arm): Arm {
  return armOf(arm.piece, -arm.sense);
}

export function pieceAt(plate: Plate, s: number): Piece {
  return plate.pieces.find((piece) => s <= piece.to) ?? known(plate.pieces.at(-1));
}

/** Degrees that the plating turns, coming in by one arm of a joint and leaving by another. */
export function turnBetween(a: Arm, b: Arm): number {
  return 180 - angleBetween(a.heading, b.heading);
}

export function runOn(a: Arm, b: Arm): boolean {
  return turnBetween(a, b) <= SEAM;
}

/** The arm by which the plating runs on through a joint. */
export function continuation(arm: Arm): Arm | undefined {
  const straightest = least(arm.joint.steel, (other) => (other === arm ? Infinity : turnBetween(arm, other)));
  return straightest && runOn(arm, straightest) ? straightest : undefined;
}

/** Whether the plating ends, branches or has a knuckle there. */
export function partsPanels({ steel }: Joint): boolean {
  return steel.length !== 2 || !runOn(known(steel[0]), known(steel[1]));
}

/** The pieces of steel that meet a piece. */
export function neighboursOf(piece: Piece): Piece[] {
  const arms = armOf(piece, 1).joint.steel.concat(armOf(piece, -1).joint.steel);
  return arms.map((arm) => arm.piece);
}

export function middleOf({ plate, from, to }: Piece): Point {
  return plate.curve.pointAt((from + to) / 2);
}

/** Where its own plate is, which in an untidy joint is not quite the joint. */
export function startOf(arm: Arm): Point {
  return arm.piece.plate.curve.pointAt(arm.s);
}

export function nameOf({ row, mirrored }: Plate): string {
  return mirrored ? `the mirror image of ${row.id}` : row.id;
}
