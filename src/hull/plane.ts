import type { Point } from '../record/drawn-section.js';

/** m. What lies this near is joined. The margin keeps 20 mm as typed within it. */
export const JOINED = 0.02 + 1e-9;
/** m. What is not joined should be at least this far away. */
export const CLEAR = 0.1 - 1e-9;
/** m. Coordinates are typed to the millimetre. */
export const SAME = 0.001;

export const minus = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1]];
export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1];
export const cross = (a: Point, b: Point): number => a[0] * b[1] - a[1] * b[0];
export const distance = (a: Point, b: Point): number => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
export const scaled = (a: Point, factor: number): Point => [a[0] * factor, a[1] * factor];
export const moved = (a: Point, way: Point, by: number): Point => [a[0] + way[0] * by, a[1] + way[1] * by];
export const mirrored = (a: Point): Point => [0 - a[0], a[1]];
/** A quarter turn from port toward up. */
export const leftOf = (a: Point): Point => [-a[1], a[0]];
export const unit = (a: Point): Point => scaled(a, 1 / distance(a, [0, 0]));

/** The angle between two directions, in degrees. */
export function angleBetween(a: Point, b: Point): number {
  return (Math.abs(Math.atan2(cross(a, b), dot(a, b))) * 180) / Math.PI;
}

/** Whether a direction is flatter than 45°. */
export function isFlat(along: Point): boolean {
  return Math.abs(along[0]) > Math.abs(along[1]) + 1e-9;
}

export type Box = readonly [yMin: number, zMin: number, yMax: number, zMax: number];

export function boxOf(points: readonly Point[], margin = 0): Box {
  let yMin = Infinity;
  let zMin = Infinity;
  let yMax = -Infinity;
  let zMax = -Infinity;
  for (let position = 0; position < points.length; position++) {
    const point = points[position] as Point;
    yMin = Math.min(yMin, point[0]);
    zMin = Math.min(zMin, point[1]);
    yMax = Math.max(yMax, point[0]);
    zMax = Math.max(zMax, point[1]);
  }
  return [yMin - margin, zMin - margin, yMax + margin, zMax + margin];
}

/** Visits each side of a closed ring. */
function eachSide(ring: readonly Point[], visit: (from: Point, to: Point) => void): void {
  ring.forEach((to, position) => visit(ring.at(position - 1) ?? to, to));
}

/** The area is positive where the ring turns left. `Ay` and `Az` are its first moments. */
export function areaOf(ring: readonly Point[]): { A: number; Ay: number; Az: number } {
  const sums = { A: 0, Ay: 0, Az: 0 };
  eachSide(ring, (from, to) => {
    const triangle = cross(from, to) / 2;
    sums.A += triangle;
    sums.Ay += (triangle * (from[0] + to[0])) / 3;
    sums.Az += (triangle * (from[1] + to[1])) / 3;
  });
  return sums;
}

/** Where a straight line meets a level. A line takes in its lower end, and not its upper. */
export function yAtLevel(from: Point, to: Point, z: number): number | undefined {
  if (from[1] > z === to[1] > z) return undefined;
  return from[0] + ((to[0] - from[0]) * (z - from[1])) / (to[1] - from[1]);
}

export function encloses(ring: readonly Point[], point: Point): boolean {
  let inside = false;
  eachSide(ring, (from, to) => {
    if ((yAtLevel(from, to, point[1]) ?? -Infinity) > point[0]) inside = !inside;
  });
  return inside;
}

/** What lies to port of the centreline. */
export function portPart(ring: readonly Point[]): Point[] {
  const part: Point[] = [];
  eachSide(ring, (from, to) => {
    if (from[0] * to[0] < 0) part.push([0, from[1] + ((to[1] - from[1]) * from[0]) / (from[0] - to[0])]);
    if (to[0] >= 0) part.push(to);
  });
  return part;
}

/** The greatest breadth of some lines at a height, which is first brought within their own. */
export function breadthFinder(
  lines: readonly (readonly [Point, Point])[],
): (z: number) => number | undefined {
  const [, lowest, , highest] = boxOf(lines.flat());
  const breadthAt = (z: number): number | undefined => {
    const level = Math.min(Math.max(z, lowest + 1e-9), highest - 1e-9);
    const ys = lines.map((line) => yAtLevel(line[0], line[1], level)).filter((y) => y !== undefined);
    return ys.length > 0 ? Math.max(...ys) - Math.min(...ys) : undefined;
  };
  // Each load case asks again at the same height.
  const breadths = new Map<number, number | undefined>();
  return (z) => (breadths.has(z) ? breadths : breadths.set(z, breadthAt(z))).get(z);
}

export function metres(length: number): string {
  return String(Number(length.toFixed(3)) + 0);
}

export function millimetres(length: number): string {
  return `${Math.round(length * 1000)} mm`;
}

export function where(point: Point): string {
  return `(y ${metres(point[0])}, z ${metres(point[1])})`;
}
