import type { Point } from '../record/drawn-section.js';
import { distanceTo } from './curve.js';
import type { Refuse } from './faults.js';
import type { PlatesNear } from './joints.js';
import { indexed, known, least } from './lists.js';
import {
  boxOf,
  CLEAR,
  distance,
  dot,
  isFlat,
  JOINED,
  leftOf,
  millimetres,
  mirrored,
  SAME,
  scaled,
  where,
} from './plane.js';
import {
  armOf,
  continuation,
  pieceAt,
  reverse,
  startOf,
  turnBetween,
  type Arm,
  type Piece,
  type Plate,
} from './plating.js';
import type { RunRow, SectionRows, Web } from './rows.js';

export interface Longitudinal {
  readonly id: string;
  readonly row: RunRow;
  readonly piece: Piece;
  /** Along its strake. */
  readonly s: number;
  readonly foot: Point;
  /** 1 where it stands on the left of its strake, seen from end 1. */
  readonly hand: number;
  /** A unit vector. */
  readonly web: Point;
  /** Of a half section: it counts once. */
  readonly centreline: boolean;
  readonly span?: number;
}

/** A place on the plating, facing along an arm. */
interface Step {
  arm: Arm;
  s: number;
}

/** The sine of 10°. A side that is nearer than that to the plating names neither face. */
const LEAST_SQUARENESS = 0.17;
/** Far more than any ship has. It ends a run that goes round and round. */
const MOST_IN_A_RUN = 2000;

/** The longitudinals that were drawn, without their mirror images. */
export function longitudinalsOf(
  rows: SectionRows,
  near: PlatesNear,
  refuse: Refuse,
  warn: Refuse,
): Longitudinal[] {
  const half = rows.section.half ?? true;
  const all = rows.longitudinals.flatMap((row) => runOf(row, half, near, refuse, warn));
  refuseSharedFeet(all, refuse);
  return all;
}

export function imageOf(longitudinal: Longitudinal): Longitudinal | undefined {
  const { id, row, piece, s, foot, hand, web, centreline, span } = longitudinal;
  const { twin } = piece.plate;
  if (centreline || !twin?.pieces.length) return undefined;
  return {
    id,
    row,
    piece: pieceAt(twin, s),
    s,
    foot: mirrored(foot),
    hand: -hand,
    web: mirrored(web),
    centreline,
    span,
  };
}

function runOf(row: RunRow, half: boolean, near: PlatesNear, refuse: Refuse, warn: Refuse): Longitudinal[] {
  const { id, count = 1 } = row;
  const [first, spacing]: [Point, number] = [[row.y, row.z], (row.spacing ?? 0) / 1000];
  const named = `longitudinal ${id} at ${where(first)}`;
  const fail = (message: string): [] => {
    refuse(row, first, `${named} ${message}`);
    return [];
  };
  if (count > 1 && spacing <= JOINED)
    return fail(`is a run of ${count}, and needs a "spacing" in mm, of more than 20.`);
  if (count > MOST_IN_A_RUN) return fail(`is a run of ${count}. A run may have at most ${MOST_IN_A_RUN}.`);
  if (half && row.y < -JOINED)
    return fail('is to starboard of the centreline, and only the port half is drawn.');

  const nearby = near([first]).filter(
    ({ steel, mirrored, pieces }) => steel && !mirrored && pieces.length > 0,
  );
  const toward = directionOf(row.web, row.y);
  const squareness = ({ curve }: Plate): number => dot(leftOf(curve.tangentAt(curve.nearest(first))), toward);
  const plate = least(
    nearby.filter(({ curve }) => distanceTo(curve, first) <= JOINED),
    (each) => distanceTo(each.curve, first) - Math.abs(squareness(each)),
  );
  if (!plate) {
    const nearest = least(nearby, ({ curve }) => distanceTo(curve, first));
    const gap = nearest
      ? ` Strake ${nearest.row.id} is ${millimetres(distanceTo(nearest.curve, first))} away.`
      : '';
    return fail(`stands on no plating: its foot must be within 20 mm of a strake.${gap}`);
  }
  const s = plate.curve.nearest(first);
  const along = plate.curve.tangentAt(s);
  if (Math.abs(squareness(plate)) < LEAST_SQUARENESS)
    return fail(
      `has "web: ${row.web}", which lies along strake ${plate.row.id}. Give ${isFlat(along) ? 'up or down' : 'inboard or outboard'}.`,
    );

  const sense = Math.sign(dot(along, directionOf(isFlat(along) ? 'outboard' : 'up', row.y)));
  const side = sense * Math.sign(squareness(plate));
  const run: Longitudinal[] = [];
  let step: Step = { arm: armOf(pieceAt(plate, s), sense), s };
  for (let number = 1; number <= count; number++) {
    const next = number === 1 ? step : advance(step, spacing, half);
    if ('reason' in next) {
      refuse(
        row,
        next.at,
        `the run of ${named} leaves the plating at ${where(next.at)}, ${next.reason}. There is room for ${number - 1} of its ${count}, at ${row.spacing} mm.`,
      );
      return run;
    }
    step = next;
    if (!isTaken(step, side)) run.push(standing(row, count > 1 ? `${id}.${number}` : id, step, side, half));
  }
  if (run.length === 0)
    warn(
      row,
      first,
      `${named} is left out: a strake stands within 100 mm of ${count > 1 ? 'each of its places' : 'it'}, on the side of its web.`,
    );
  return run;
}

function directionOf(web: Web, y: number): Point {
  const outboard = y < -JOINED ? -1 : 1;
  return ({ up: [0, 1], down: [0, -1], outboard: [outboard, 0], inboard: [-outboard, 0] } as const)[web];
}

function advance(from: Step, by: number, half: boolean): Step | { at: Point; reason: string } {
  let { arm, s } = from;
  let left = by;
  for (;;) {
    const end = reverse(arm);
    const room = Math.abs(end.s - s);
    if (left <= room) return { arm, s: s + arm.sense * left };
    left -= room;
    const [next, rival] = end.joint.steel
      .filter((other) => other !== end)
      .sort((a, b) => turnBetween(end, a) - turnBetween(end, b));
    const isTie =
      next && rival && turnBetween(end, rival) - turnBetween(end, next) < 0.01 && turnBetween(end, next) > 1;
    if (next && !isTie && !(half && next.piece.plate.mirrored)) [arm, s] = [next, next.s];
    else if (left <= JOINED) return { arm, s: end.s };
    else {
      const ends = `where strake ${arm.piece.plate.row.id} ends`;
      return {
        at: startOf(end),
        reason: !next ? ends : isTie ? `${ends} and no branch runs on` : 'on the centreline',
      };
    }
  }
}

/** Whether a strake leaves the plating on the web's side, within 100 mm either way. */
function isTaken({ arm, s }: Step, side: number): boolean {
  return isTakenAlong(arm, s, side, 0) || isTakenAlong(reverse(arm), s, -side, 0);
}

function isTakenAlong(arm: Arm, from: number, hand: number, before: number): boolean {
  const end = reverse(arm);
  const gone = before + Math.abs(end.s - from);
  if (gone >= CLEAR) return false;
  const web = scaled(leftOf(end.heading), -hand);
  const through = continuation(end);
  if (end.joint.steel.some((other) => other !== through && dot(other.heading, web) > 0.01)) return true;
  return through !== undefined && isTakenAlong(through, through.s, hand, gone);
}

/** On a seam, it stands on the weaker strake. */
function standing(row: RunRow, id: string, step: Step, side: number, half: boolean): Longitudinal {
  const foot = step.arm.piece.plate.curve.pointAt(step.s);
  const places = [{ piece: step.arm.piece, s: step.s, hand: side * step.arm.sense }];
  for (const end of step.arm.piece.arms) {
    const other = Math.abs(end.s - step.s) < SAME / 2 && continuation(end);
    if (other && !other.piece.plate.mirrored)
      places.push({ piece: other.piece, s: other.s, hand: -side * step.arm.sense * end.sense * other.sense });
  }
  places.sort(
    ({ piece: { plate: a } }, { piece: { plate: b } }) =>
      a.t - b.t || (a.row.R_eH ?? 0) - (b.row.R_eH ?? 0) || (a.row.id < b.row.id ? -1 : 1),
  );
  const { piece, s, hand } = known(places[0]);
  return {
    id,
    row,
    piece,
    s,
    foot,
    hand,
    web: scaled(leftOf(piece.plate.curve.tangentAt(s)), hand),
    centreline: half && Math.abs(foot[0]) <= JOINED,
    span: row.span ?? piece.plate.span,
  };
}

function refuseSharedFeet(all: readonly Longitudinal[], refuse: Refuse): void {
  const search = indexed(all, ({ foot }) => boxOf([foot], JOINED));
  const told = new Set<RunRow>();
  for (const each of all) {
    const first = search(boxOf([each.foot])).find(({ foot }) => distance(foot, each.foot) <= JOINED);
    if (!first || first === each || told.has(each.row)) continue;
    told.add(each.row);
    refuse(
      each.row,
      each.foot,
      `longitudinals ${first.id} and ${each.id} have one foot, at ${where(each.foot)}. Take one out, or shorten its run.`,
    );
  }
}
