import type { Point } from '../record/drawn-section.js';
import { addTo, known, sum } from './lists.js';
import { CLEAR, JOINED, SAME } from './plane.js';
import {
  continuation,
  partsPanels,
  reverse,
  type Arm,
  type Joint,
  type Piece,
  type Plate,
} from './plating.js';
import type { Longitudinal } from './runs.js';

/** A part of a piece. `to` is less than `from` where it runs toward end 1. */
export interface Stretch {
  readonly piece: Piece;
  readonly from: number;
  readonly to: number;
}

export interface Edge {
  readonly at: Point;
  readonly kind: 'longitudinal' | 'junction' | 'free';
  readonly longitudinal?: Longitudinal;
}

/** The plating between longitudinals, junctions and free edges. It runs upward or, if level, outboard. */
export interface Panel {
  readonly stretches: readonly Stretch[];
  readonly edges: readonly [Edge, Edge];
  /** m, along the plating. */
  readonly width: number;
  /** It takes in a bilge that has no longitudinals. */
  readonly bareBilge: boolean;
}

export interface Panelling {
  readonly panels: readonly Panel[];
  /** One for a longitudinal at the edge of its plating, and otherwise two. */
  readonly beside: ReadonlyMap<Longitudinal, readonly Panel[]>;
}

export function lengthOf({ from, to }: Stretch): number {
  return Math.abs(to - from);
}

/** The part of some stretches between two distances along them. The first `skipped`, `gone` long, end before it. */
export function partOf(
  stretches: readonly Stretch[],
  start: number,
  end: number,
  skipped = 0,
  gone = 0,
): Stretch[] {
  const part: Stretch[] = [];
  for (let position = skipped; position < stretches.length && gone < end; position++) {
    const { piece, from, to } = stretches[position] as Stretch;
    const length = Math.abs(to - from);
    if (gone + length > start) {
      const first = Math.max(start - gone, 0);
      const last = Math.min(end - gone, length);
      const sense = Math.sign(to - from);
      if (last - first > 1e-9) part.push({ piece, from: from + sense * first, to: from + sense * last });
    }
    gone += length;
  }
  return part;
}

export function reversed(stretches: readonly Stretch[]): Stretch[] {
  return stretches.map(({ piece, from, to }) => ({ piece, from: to, to: from })).reverse();
}

export function isBilgeArc({ row, curve }: Plate): boolean {
  return row.role === 'bilge' && curve.circle !== undefined;
}

export function panelsOf(joints: readonly Joint[], longitudinals: readonly Longitudinal[]): Panelling {
  const standingOn = new Map<Piece, Longitudinal[]>();
  longitudinals.forEach((each) => addTo(standingOn, each.piece, each));
  const stiffenedBilges = new Set(longitudinals.filter(isOnBilge).map(({ foot }) => Math.sign(foot[0])));
  const isBare = (stretch: Stretch): boolean => {
    const { plate } = stretch.piece;
    return (
      isBilgeArc(plate) &&
      lengthOf(stretch) > JOINED &&
      !stiffenedBilges.has(Math.sign(plate.curve.pointAt(stretch.from)[0]))
    );
  };

  const panels: Panel[] = [];
  const beside = new Map<Longitudinal, Panel[]>();
  const panelFrom = new Map<Arm, Panel>();
  const atJunctions = new Map<Longitudinal, Arm>();
  for (const chain of chainsOf(joints)) {
    const stretches = chain.map((arm) => ({ piece: arm.piece, from: arm.s, to: reverse(arm).s }));
    const girth = sum(stretches, lengthOf);
    const feet = feetAlong(chain, standingOn);
    const endOf = (arm: Arm, u: number): { u: number; edge: Edge } => {
      const at = arm.piece.plate.curve.pointAt(arm.s);
      const longitudinal = feet.find((foot) => Math.abs(foot.u - u) <= JOINED)?.longitudinal;
      if (longitudinal) atJunctions.set(longitudinal, arm);
      if (arm.joint.steel.length > 1) return { u, edge: { at, kind: 'junction' } };
      return { u, edge: { at, kind: longitudinal ? 'longitudinal' : 'free', longitudinal } };
    };
    const [first, last] = [known(chain[0]), reverse(known(chain.at(-1)))];
    const [start, end] = [endOf(first, 0), endOf(last, girth)];
    const between = feet
      .filter(({ longitudinal }) => !atJunctions.has(longitudinal))
      .map(({ u, longitudinal }) => ({
        u,
        edge: { at: longitudinal.foot, kind: 'longitudinal', longitudinal } as const,
      }));
    const stops: { u: number; edge: Edge }[] = [start, ...between, end];
    let [skipped, gone] = [0, 0];
    stops.forEach((a, position) => {
      const b = stops[position + 1];
      if (!b) return;
      for (; skipped < stretches.length && gone + lengthOf(known(stretches[skipped])) <= a.u; skipped++)
        gone += lengthOf(known(stretches[skipped]));
      const part = partOf(stretches, a.u, b.u, skipped, gone);
      const isImage =
        a.edge.at[0] < -CLEAR && b.edge.at[0] < -CLEAR && part.every(({ piece }) => piece.plate.mirrored);
      if (part.length === 0 || isImage) return;
      const inOrder = comesFirst(a.edge.at, b.edge.at);
      const panel: Panel = {
        stretches: inOrder ? part : reversed(part),
        edges: inOrder ? [a.edge, b.edge] : [b.edge, a.edge],
        width: b.u - a.u,
        bareBilge: part.some(isBare),
      };
      panels.push(panel);
      if (a === start) panelFrom.set(first, panel);
      else addTo(beside, known(a.edge.longitudinal), panel);
      if (b === end) panelFrom.set(last, panel);
      else addTo(beside, known(b.edge.longitudinal), panel);
    });
  }
  for (const [longitudinal, arm] of atJunctions)
    beside.set(
      longitudinal,
      [arm, continuation(arm)].flatMap((each) => (each && panelFrom.get(each)) ?? []),
    );
  return { panels, beside };
}

/** Lower before higher; of two that are level, inboard before outboard. */
export function comesFirst(a: Point, b: Point): boolean {
  if (Math.abs(a[1] - b[1]) >= SAME) return a[1] < b[1];
  const outboard = Math.abs(b[0]) - Math.abs(a[0]);
  return Math.abs(outboard) > 1e-9 ? outboard > 0 : a[0] < b[0];
}

/** One at the turn of the bilge leaves it bare. */
function isOnBilge({ piece, s }: Longitudinal): boolean {
  const isTurn = (arm: Arm): boolean => !isBilgeArc((continuation(arm) ?? arm).piece.plate);
  return isBilgeArc(piece.plate) && !piece.arms.some((arm) => Math.abs(arm.s - s) <= JOINED && isTurn(arm));
}

/** The plating from each junction or free edge to the next. A ring with neither starts at one of its seams. */
function chainsOf(joints: readonly Joint[]): Arm[][] {
  const ends = new Set(joints.filter(partsPanels));
  const walked = new Set<Piece>();
  const chains: Arm[][] = [];
  const walk = (first: Arm): void => {
    const chain: Arm[] = [];
    let arm: Arm | undefined = first;
    while (arm && !walked.has(arm.piece)) {
      walked.add(arm.piece);
      chain.push(arm);
      const end = reverse(arm);
      arm = ends.has(end.joint) ? undefined : end.joint.steel.find((other) => other !== end);
    }
    if (chain.length > 0) chains.push(chain);
  };
  [...ends, ...joints].forEach(({ steel }) => steel.forEach(walk));
  return chains;
}

function feetAlong(
  chain: readonly Arm[],
  standingOn: ReadonlyMap<Piece, Longitudinal[]>,
): { u: number; longitudinal: Longitudinal }[] {
  const feet = [];
  let gone = 0;
  for (const { piece, s } of chain) {
    for (const longitudinal of standingOn.get(piece) ?? [])
      feet.push({ u: gone + Math.abs(longitudinal.s - s), longitudinal });
    gone += piece.to - piece.from;
  }
  return feet.sort((a, b) => a.u - b.u);
}
