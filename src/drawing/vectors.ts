/** A place or a direction on the paper, in mm: to the right, and down. */
export type Vector = readonly [x: number, y: number];

/** `from`, moved along a direction. */
export function moved(from: Vector, direction: Vector, by: number): Vector {
  return [from[0] + direction[0] * by, from[1] + direction[1] * by];
}

export function distance(a: Vector, b: Vector): number {
  return Math.hypot(b[0] - a[0], b[1] - a[1]);
}

export function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1];
}

/** A unit vector. */
export function directionOf(from: Vector, to: Vector): Vector {
  const length = distance(from, to);
  return length > 0 ? [(to[0] - from[0]) / length, (to[1] - from[1]) / length] : [1, 0];
}

export function square(vector: Vector): Vector {
  return [-vector[1], vector[0]];
}

export function turned([x, y]: Vector, degrees: number): Vector {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return [x * cos - y * sin, x * sin + y * cos];
}

export function segmentsOf(line: readonly Vector[]): [Vector, Vector][] {
  return line.slice(1).map((to, index) => [line[index] ?? to, to]);
}

export function lengthOf(line: readonly Vector[]): number {
  return segmentsOf(line).reduce((sum, [from, to]) => sum + distance(from, to), 0);
}

/** The point at a share of a line's length, and the line's direction there. */
export function stationOn(line: readonly Vector[], share: number): { at: Vector; along: Vector } {
  let left = share * lengthOf(line);
  let station = { at: line[0] ?? [0, 0], along: [1, 0] as Vector };
  for (const [from, to] of segmentsOf(line)) {
    const [length, along] = [distance(from, to), directionOf(from, to)];
    if (length > 0) station = { at: moved(from, along, Math.min(left, length)), along };
    if ((left -= length) < 0) break;
  }
  return station;
}

/** The stretch of a line between two shares of its length. */
export function stretchOf(line: readonly Vector[], first: number, last: number): Vector[] {
  const whole = lengthOf(line);
  let gone = 0;
  const between = segmentsOf(line).flatMap(([from, to]) => {
    gone += distance(from, to);
    return gone > first * whole && gone < last * whole ? [to] : [];
  });
  return [stationOn(line, first).at, ...between, stationOn(line, last).at];
}
