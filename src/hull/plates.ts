import { SHELL_ROLES, type Point } from '../record/drawn-section.js';
import { arc, line, pointsAlong, type Curve } from './curve.js';
import type { Refuse } from './faults.js';
import { boxOf, distance, JOINED, metres, mirrored, SAME, where } from './plane.js';
import type { Plate } from './plating.js';
import type { SectionRows, StrakeRow } from './rows.js';

/** The plates of the whole section. A row that gives no line is left out. */
export function platesOf({ section, strakes }: SectionRows, refuse: Refuse): Plate[] {
  const half = section.half ?? true;
  return strakes.flatMap((row) => {
    const from: Point = [row.y1, row.z1];
    const to: Point = [row.y2, row.z2];
    const chord = distance(from, to);
    const named = (): string => `strake ${row.id}, from ${where(from)} to ${where(to)},`;
    if (!(chord > JOINED)) {
      refuse(row, from, `${named()} has no breadth: its ends must be more than 20 mm apart.`);
      return [];
    }
    if (row.radius && Math.abs(row.radius) < chord / 2 - SAME)
      refuse(
        row,
        from,
        `${named()} cannot have a radius of ${metres(row.radius)} m. The least that reaches is ${metres(chord / 2)} m.`,
      );

    const turn = turnOf(from, to, row.radius ?? 0);
    const radius = Math.max(Math.abs(row.radius ?? 0), chord / 2);
    const curve = row.radius ? arc(from, to, radius, turn) : line(from, to);
    const plate = plateOf(row, curve, section.span);
    if (row.opening !== undefined && row.opening >= curve.length)
      refuse(
        row,
        curve.pointAt(curve.length / 2),
        `${named()} is ${metres(curve.length)} m broad, so its opening of ${metres(row.opening)} m leaves nothing of it.`,
      );
    if (!half || plate.centreline) return [plate];
    if (boxOf(pointsAlong(curve))[0] < -JOINED) {
      refuse(
        row,
        row.y1 < row.y2 ? from : to,
        `${named()} reaches to starboard of the centreline. Draw the port half alone, or give cross-section ${section.id} "half: false".`,
      );
      return [plate];
    }
    const start = mirrored(from);
    const end = mirrored(to);
    const image = row.radius ? arc(start, end, radius, turn > 0 ? -1 : 1) : line(start, end);
    plate.twin = plateOf(row, image, section.span, plate);
    return [plate, plate.twin];
  });
}

/** With a `twin`, it is the mirror image of that. */
export function plateOf(row: StrakeRow, curve: Curve, span?: number, twin?: Plate): Plate {
  return {
    row,
    curve,
    mirrored: twin !== undefined,
    twin,
    centreline: !curve.circle && Math.max(Math.abs(row.y1), Math.abs(row.y2)) <= JOINED,
    shell: SHELL_ROLES.some((role) => role === row.role),
    steel: row.role !== 'cover',
    tight: row.tight ?? true,
    t: row.t ?? 0,
    efficiency: row.efficiency ?? 1,
    span: row.span ?? span,
    pieces: [],
  };
}

/** An arc bulges away from the centreline, or upward between level ends, unless its radius is negative. */
function turnOf(from: Point, to: Point, radius: number): 1 | -1 {
  const rise = to[1] - from[1];
  const bulgesRight = Math.abs(rise) < SAME ? to[0] < from[0] : rise > 0 === from[0] + to[0] >= 0;
  return bulgesRight === radius > 0 ? 1 : -1;
}
