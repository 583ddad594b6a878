import { rememberingFor } from '../../runtime/memo.js';
import { plateAt } from '../cases.js';
import type { Hull } from '../hull.js';
import { linkedGroups, sum } from '../lists.js';
import { JOINED } from '../plane.js';
import { runOn, type Plate } from '../plating.js';
import type { Related, Relation } from '../standpoint.js';
import { factsOf, tidy } from './fact.js';
import { extentOf, otherHalfOf } from './members.js';

/** How far plating counts as near a strake, in m of girth from its edge. */
const NEAR = 2;

/** The roles under which the strength deck may be drawn. */
export const DECKS = ['strength-deck', 'deck', 'stringer'];

export const metBy = rememberingFor((plate: Plate): Plate[] =>
  plate.pieces
    .flatMap(({ arms }) => arms.flatMap(({ joint }) => joint.steel.map(({ piece }) => piece.plate)))
    .filter(({ row }) => row !== plate.row),
);

export const acrossSeams = rememberingFor((plate: Plate): Plate[] => {
  const met = plate.pieces.flatMap(({ arms }) =>
    arms.flatMap((arm) => arm.joint.steel.filter((other) => runOn(arm, other))),
  );
  return [...new Set(met.map(({ piece }) => piece.plate))].filter((other) => other !== plate);
});

/** The plates of these roles that begin less than `reach` from the edges of the first, seam by seam. */
export function within(first: Plate, roles: readonly string[], reach: number): Plate[] {
  const covered = new Map([[first, 0]]);
  for (const [plate, girth] of covered) {
    if (girth > reach - JOINED) continue;
    for (const next of acrossSeams(plate))
      if (!covered.has(next) && roles.includes(next.row.role)) covered.set(next, girth + next.curve.length);
  }
  return [...covered.keys()].slice(1);
}

/** The other strakes among the plates that are found from the member's. */
function strakesFrom(find: (plate: Plate) => Plate[]): Relation {
  const listed = rememberingFor((plate: Plate): Related[] =>
    [...new Set(find(plate).map(({ row }) => row.id))]
      .filter((id) => id !== plate.row.id)
      .map((member) => ({ member })),
  );
  return (at) => {
    const plate = plateAt(at);
    return plate ? listed(plate) : [];
  };
}

/** A keel, bilge or sheer strake that is drawn in several rows has the neighbours of them all. */
function neighbours(roles: readonly string[], reach: number, several?: string): Relation {
  const whole = (plate: Plate): Plate[] => [plate, ...(several ? within(plate, [several], Infinity) : [])];
  return strakesFrom((plate) => whole(plate).flatMap((each) => within(each, roles, reach)));
}

function shellBesideBilge(first: Plate): Plate[] {
  const [bilge = []] = linkedGroups([first], (plate) =>
    metBy(plate).filter(({ row }) => row.role === 'bilge'),
  );
  return bilge.flatMap(metBy).filter((plate) => plate.shell && !bilge.includes(plate));
}

const stringerPlatesOf = rememberingFor(({ members, landmarks }: Hull): Related[] => {
  const decks = [...members].flatMap(([member, drawn]) => {
    if (drawn.kind !== 'strake' || !DECKS.includes(drawn.plate.row.role)) return [];
    const { curve } = drawn.plate;
    const [, bottom, , top] = extentOf(drawn.plate);
    if (bottom > landmarks.deck[1] + JOINED || top < landmarks.deck[1] - JOINED) return [];
    return { member, reach: Math.max(...[0, curve.length].map((s) => Math.abs(curve.pointAt(s)[0]))) };
  });
  const side = Math.max(...decks.map(({ reach }) => reach));
  return decks.filter(({ reach }) => reach >= side - JOINED).map(({ member }) => ({ member }));
});

export const NEIGHBOUR_RELATIONS: Record<string, Relation> = {
  /** The strakes that a strake meets at 30° or less. */
  seams: strakesFrom(acrossSeams),
  /** The plating of one role within 2 m of a strake's edges. */
  'near-bottom': neighbours(['bottom'], NEAR, 'keel'),
  'near-side': neighbours(['side'], NEAR, 'sheer'),
  'near-deck': neighbours(DECKS, NEAR, 'sheer'),
  /** The same, where it meets the strake itself. */
  'next-shell': neighbours(['bottom', 'side'], JOINED, 'bilge'),
  'next-deck': neighbours(DECKS, JOINED),
  /** The shell that any row of a bilge meets, at a seam or a knuckle. */
  'beside-bilge': strakesFrom(shellBesideBilge),
  /** The outermost strakes of the strength deck. */
  'stringer-plate': ({ hull }) => stringerPlatesOf(hull),
};

/** A plate that is bent over part of its breadth takes several rows to draw: an arc, and the like flats beside it. */
const bentPlateOf = rememberingFor((first: Plate): Plate[] => {
  const rows = new Set([first]);
  for (const plate of rows)
    for (const next of acrossSeams(plate)) {
      const isAlike = next.t === first.t && next.row.grade === first.row.grade;
      const isBent = plate.curve.circle !== undefined || next.curve.circle !== undefined;
      if (next === otherHalfOf(plate) || (isAlike && isBent && !DECKS.includes(next.row.role)))
        rows.add(next);
    }
  return [...rows];
});

/** m, from the centreline to the inner hull at half the depth. */
export function innerHullOf({ landmarks }: Hull): number {
  return Math.max(0, ...landmarks.bulkheads.map(Math.abs));
}

function standsOnBulkhead({ pieces }: Plate, hull: Hull): boolean {
  const inboard = innerHullOf(hull) - JOINED;
  return (
    hull.landmarks.bulkheads.some((y) => Math.abs(y) < inboard) &&
    pieces
      .flatMap(({ arms }) => arms)
      .some(
        ({ joint }) =>
          Math.abs(joint.at[0]) < inboard &&
          joint.steel.some(({ piece }) => piece.plate.row.role === 'bulkhead'),
      )
  );
}

function backsLongitudinalSide(plate: Plate, hull: Hull): boolean {
  const [starboard, bottom, port, top] = extentOf(plate);
  if (Math.max(-starboard, port) < Math.max(innerHullOf(hull) - JOINED, JOINED)) return false;
  const abreast = [...hull.members.values()]
    .flatMap((member) => (member.kind === 'strake' ? member.plate : []))
    .filter(({ row }) => row.role === 'side' || row.role === 'sheer')
    .filter((side) => extentOf(side)[1] < top - JOINED && extentOf(side)[3] > bottom + JOINED);
  return abreast.length > 0 && abreast.every(({ row }) => !row.frames);
}

export const NEIGHBOUR_FACTS = factsOf('strake.', plateAt, {
  bent_breadth: [
    'Girth of the strake, with its mirror image and the like strakes that make one bent plate with it',
    'm',
    (plate) => tidy(sum(bentPlateOf(plate), ({ curve }) => curve.length)),
  ],
  bent_z_min: [
    'Height of the lower edge of that plate',
    'm',
    (plate) => Math.min(...bentPlateOf(plate).map((each) => extentOf(each)[1])),
  ],
  bent_z_max: [
    'Height of the upper edge of that plate',
    'm',
    (plate) => Math.max(...bentPlateOf(plate).map((each) => extentOf(each)[3])),
  ],
  on_bulkhead: [
    'Whether a longitudinal bulkhead other than the inner hull meets the strake',
    '',
    (plate, { hull }) => standsOnBulkhead(plate, hull),
  ],
  backs_longitudinal_side: [
    'Whether the strake reaches the inner hull, abreast of a side that has no transverse frames',
    '',
    (plate, { hull }) => backsLongitudinalSide(plate, hull),
  ],
  keel_breadth: [
    'Girth of the strake, with its mirror image and any other keel strake that it runs into',
    'm',
    (plate) => {
      const plates = new Set([plate, otherHalfOf(plate) ?? plate, ...within(plate, ['keel'], Infinity)]);
      return tidy(sum([...plates], ({ curve }) => curve.length));
    },
  ],
});
