import { rememberingFor } from '../../runtime/memo.js';
import { plateAt, presentFace } from '../cases.js';
import type { Hull } from '../hull.js';
import { JOINED } from '../plane.js';
import type { Plate } from '../plating.js';
import type { Region } from '../regions.js';
import { factsOf, tidy } from './fact.js';
import { extentOf } from './members.js';

/** m. What lies within this of the inner bottom is level with it. */
const LEVEL = 0.05;
const GRAVITY = 9.81;

export function risesAboveBottom({ box }: Region, { landmarks }: Hull): boolean {
  return box[3] > (landmarks.innerBottom ?? 0) + LEVEL;
}

function reachesBottom(plate: Plate, { landmarks }: Hull): boolean {
  return extentOf(plate)[1] < (landmarks.innerBottom ?? 0) - LEVEL;
}

function withRole({ plates }: Hull, ...roles: string[]): Plate[] {
  return plates.filter(({ row }) => roles.includes(row.role));
}

function middleOf({ curve }: Plate): number {
  return curve.pointAt(curve.length / 2)[0];
}

/** From starboard to port: where girders and bulkheads stand in the double bottom, and where the inner bottom ends. */
const supportsOf = rememberingFor((hull: Hull): number[] => {
  const edges = withRole(hull, 'inner-bottom').flatMap((plate) => [extentOf(plate)[0], extentOf(plate)[2]]);
  const webs = withRole(hull, 'girder', 'bulkhead').filter((plate) => reachesBottom(plate, hull));
  if (edges.length === 0) return [];
  return [Math.min(...edges), ...webs.map(middleOf), Math.max(...edges)].sort((a, b) => a - b);
});

function breadthCarried(plate: Plate, hull: Hull): number {
  const y = middleOf(plate);
  const before = supportsOf(hull).findLast((other) => other < y - JOINED) ?? y;
  const after = supportsOf(hull).find((other) => other > y + JOINED) ?? y;
  return tidy((after - before) / 2);
}

function crownOf(hull: Hull): number {
  return Math.max(...withRole(hull, 'strength-deck').map((plate) => extentOf(plate)[3]));
}

function loadsOf(hull: Hull): number[] {
  return withRole(hull, 'inner-bottom').flatMap(({ row }) => row.load ?? []);
}

/** The double bottom, and the hold that stands on it. */
export const DOUBLE_BOTTOM_FACTS = {
  ...factsOf(
    'space.',
    (at) => {
      const member = at.drawn;
      return (member.kind === 'space' ? member : presentFace(at))?.region;
    },
    {
      in_double_bottom: [
        'Whether the space lies wholly below the inner bottom',
        '',
        (region, at) => !risesAboveBottom(region, at.hull),
      ],
    },
  ),
  ...factsOf('strake.', plateAt, {
    in_double_bottom: [
      'Whether it reaches below the inner bottom',
      '',
      (plate, at) => reachesBottom(plate, at.hull),
    ],
    breadth_carried: [
      'Breadth of double bottom that a girder carries',
      'm',
      (plate, at) => breadthCarried(plate, at.hull),
    ],
    innermost: [
      'Whether no girder of the double bottom is nearer the centreline',
      '',
      (plate, at) => supportsOf(at.hull).every((y) => Math.abs(y) >= Math.abs(middleOf(plate)) - JOINED),
    ],
  }),
  ...factsOf(
    'section.',
    ({ hull }) => hull,
    {
      z_double_bottom: [
        'Height of the inner bottom; zero with none',
        'm',
        ({ landmarks }) => landmarks.innerBottom ?? 0,
      ],
      z_inner_bottom_least: [
        'Height of the lowest point of the inner bottom',
        'm',
        (hull) => tidy(Math.min(...withRole(hull, 'inner-bottom').map((plate) => extentOf(plate)[1]))),
      ],
      camber: [
        'Rise of the strength deck above its lowest point',
        'm',
        (hull) =>
          tidy(
            crownOf(hull) - Math.min(...withRole(hull, 'strength-deck').map((plate) => extentOf(plate)[1])),
          ),
      ],
      z_crown: ['Highest point of the strength deck', 'm', crownOf],
      girder_gap: [
        'Greatest distance between the girders of the double bottom, or to its edge',
        'm',
        (hull) => tidy(Math.max(...supportsOf(hull).map((y, at, all) => y - (all[at - 1] ?? y)))),
      ],
      floor_spacing: [
        'Greatest span of the inner bottom',
        'm',
        (hull) => Math.max(...withRole(hull, 'inner-bottom').map(({ span }) => span ?? NaN)),
      ],
      bottom_framing: [
        'Transverse, if any of the bottom or inner bottom has frames',
        '',
        (hull) =>
          withRole(hull, 'bottom', 'inner-bottom').some(({ row }) => row.frames)
            ? 'transverse'
            : 'longitudinal',
      ],
      inner_bottom_load: [
        'Least load on a strake of the inner bottom',
        'kPa',
        (hull) => Math.min(...loadsOf(hull)),
      ],
      cargo_density: [
        'Density of a cargo that fills the hold to the deck, and gives the greatest load on the inner bottom',
        't/m3',
        (hull) =>
          Math.max(...loadsOf(hull)) / (GRAVITY * (crownOf(hull) - (hull.landmarks.innerBottom ?? NaN))),
      ],
    },
    ({ id }) => [id],
  ),
};
