import type { Point } from '../record/drawn-section.js';
import { cross, distance, dot, leftOf, minus, moved, scaled, unit } from './plane.js';

/** A straight line or an arc. `s` is the distance along it from its start, in m. */
export interface Curve {
  readonly length: number;
  readonly circle?: { centre: Point; radius: number };
  pointAt(s: number): Point;
  /** A unit vector. */
  tangentAt(s: number): Point;
  /** The `s` of its point nearest to another. */
  nearest(point: Point): number;
  /** ∫y ds and ∫z ds, from its start. */
  momentsTo(s: number): Point;
  /** ∫(y dz − z dy), from its start. */
  sweepTo(s: number): number;
}

export function line(from: Point, to: Point): Curve {
  const length = distance(from, to);
  const along = unit(minus(to, from));
  const arm = cross(from, along);
  return {
    length,
    circle: undefined,
    pointAt: (s) => (s === 0 ? from : s === length ? to : moved(from, along, s)),
    tangentAt: () => along,
    nearest: (point) =>
      Math.min(Math.max((point[0] - from[0]) * along[0] + (point[1] - from[1]) * along[1], 0), length),
    momentsTo: (s) => [(from[0] + along[0] * (s / 2)) * s, (from[1] + along[1] * (s / 2)) * s],
    sweepTo: (s) => arm * s,
  };
}

/** The shorter arc. `turn` is 1 where it turns left, and so bulges to the right of its chord. */
export function arc(from: Point, to: Point, radius: number, turn: 1 | -1): Curve {
  const half = distance(from, to) / 2;
  const chord = unit(minus(to, from));
  const centre = moved(moved(from, chord, half), leftOf(chord), turn * Math.sqrt(radius ** 2 - half ** 2));
  const length = 2 * radius * Math.asin(half / radius);
  const start = Math.atan2(from[1] - centre[1], from[0] - centre[0]);
  const outward = (s: number): Point => {
    const angle = start + (turn * s) / radius;
    return [Math.cos(angle), Math.sin(angle)];
  };
  const pointAt = (s: number): Point =>
    s === 0 ? from : s === length ? to : moved(centre, outward(s), radius);
  return {
    length,
    circle: { centre, radius },
    pointAt,
    tangentAt: (s) => scaled(leftOf(outward(s)), turn),
    nearest(point) {
      const [middle, ray] = [outward(length / 2), minus(point, centre)];
      const s = length / 2 + turn * radius * Math.atan2(cross(middle, ray), dot(middle, ray));
      return Math.min(Math.max(s, 0), length);
    },
    momentsTo: (s) => moved(scaled(centre, s), leftOf(minus(pointAt(s), from)), -turn * radius),
    sweepTo: (s) => cross(centre, minus(pointAt(s), from)) + turn * radius * s,
  };
}

export function distanceTo(curve: Curve, point: Point): number {
  return distance(curve.pointAt(curve.nearest(point)), point);
}

/** How many steps of at most `degrees` a stretch takes. */
function stepsIn(curve: Curve, from: number, to: number, degrees: number): number {
  const turned = curve.circle ? (Math.abs(to - from) / curve.circle.radius) * (180 / Math.PI) : 0;
  return Math.max(1, Math.ceil(turned / degrees));
}

/** Both ends of a stretch, and on an arc enough places between for chords to stand for it. */
export function stations(curve: Curve, from: number, to: number): number[] {
  const steps = stepsIn(curve, from, to, 2);
  const places = [from];
  for (let step = 1; step < steps; step++) places.push(from + ((to - from) * step) / steps);
  places.push(to);
  return places;
}

export function pointsAlong(curve: Curve, from = 0, to = curve.length): Point[] {
  if (!curve.circle) return [curve.pointAt(from), curve.pointAt(to)];
  return stations(curve, from, to).map((s) => curve.pointAt(s));
}

const GAUSS = Math.sqrt(0.15);

/** Visits the points of a Gauss rule, which is exact for fifth powers along a line. The weights add up to the length. */
export function integrate(
  curve: Curve,
  from: number,
  to: number,
  visit: (s: number, ds: number) => void,
): void {
  const steps = stepsIn(curve, from, to, 10);
  const step = (to - from) / steps;
  for (let done = 0; done < steps; done++) {
    const middle = from + (done + 0.5) * step;
    visit(middle - GAUSS * step, (step * 5) / 18);
    visit(middle, (step * 8) / 18);
    visit(middle + GAUSS * step, (step * 5) / 18);
  }
}

export function crossings(a: Curve, b: Curve): Point[] {
  return meetings(a, b).filter((point) => distanceTo(a, point) < 1e-7 && distanceTo(b, point) < 1e-7);
}

/** Where the whole lines or circles meet. */
function meetings(a: Curve, b: Curve): Point[] {
  if (a.circle && b.circle) {
    const apart = distance(a.circle.centre, b.circle.centre);
    if (apart < 1e-9) return [];
    const toward = unit(minus(b.circle.centre, a.circle.centre));
    const reach = (apart ** 2 + a.circle.radius ** 2 - b.circle.radius ** 2) / (2 * apart);
    return throughCircle(moved(a.circle.centre, toward, reach), leftOf(toward), a.circle);
  }
  if (a.circle) return meetings(b, a);
  const start = a.pointAt(0);
  const along = a.tangentAt(0);
  if (b.circle) return throughCircle(start, along, b.circle);
  const sine = cross(along, b.tangentAt(0));
  if (Math.abs(sine) < 1e-9) return [];
  return [moved(start, along, cross(minus(b.pointAt(0), start), b.tangentAt(0)) / sine)];
}

function throughCircle(start: Point, along: Point, circle: { centre: Point; radius: number }): Point[] {
  const nearest = moved(start, along, dot(minus(circle.centre, start), along));
  const halfChord = Math.sqrt(circle.radius ** 2 - distance(nearest, circle.centre) ** 2);
  return halfChord > 0 ? [moved(nearest, along, -halfChord), moved(nearest, along, halfChord)] : [];
}
