import { LIQUIDS } from '../../record/drawn-section.js';
import { rememberingFor } from '../../runtime/memo.js';
import { facesAt, isStarboard, otherFace, presentFace, sided } from '../cases.js';
import { pairs } from '../lists.js';
import type { SpaceMember } from '../members.js';
import { breadthFinder } from '../plane.js';
import type { Region } from '../regions.js';
import type { SpaceRow } from '../rows.js';
import type { Face } from '../shares.js';
import type { Fact, Standpoint } from '../standpoint.js';
import { factsOf, tidy } from './fact.js';

/** A space, seen from a face or for itself. Only what is enclosed has a region. */
interface Seen {
  holds?: string;
  isFloor?: boolean;
  row?: SpaceRow;
  region?: Region;
}

const LIQUID = new Set<string>(LIQUIDS);

const seenFrom = rememberingFor(({ region, holds, isFloor }: Face): Seen => ({
  holds,
  isFloor,
  row: region.space,
  region: region.outside ? undefined : region,
}));
const seenWhole = rememberingFor(({ row, region }: SpaceMember): Seen => ({ holds: row.holds, row, region }));

const breadthIn = rememberingFor(({ cells }: Region) =>
  breadthFinder(cells.flat().flatMap(({ points }) => pairs([...points, ...points.slice(0, 1)]))),
);

/** The least y of a region, with `edge` 0, or the greatest, with `edge` 2. */
function reachOf(region: Region | undefined, at: Standpoint, edge: 0 | 2): number | undefined {
  if (!region) return undefined;
  const { box } = region;
  return Math.abs(box[0] + box[2]) > 1e-9 && isStarboard(at) ? 0 - box[edge === 0 ? 2 : 0] : box[edge];
}

function spaceFacts(prefix: string, seenAt: (at: Standpoint) => Seen | undefined): Record<string, Fact> {
  return factsOf(
    prefix,
    seenAt,
    {
      holds: ['What the space holds', '', ({ holds }) => holds],
      liquid: [
        'Whether the space holds liquid',
        '',
        ({ holds }) => (holds === undefined ? undefined : LIQUID.has(holds)),
      ],
      is_floor: [
        'Whether the plating is flatter than 45°, and under the space',
        '',
        ({ isFloor }) => isFloor,
      ],
      z_top: ['Top of the space', 'm', ({ region }) => region?.box[3]],
      z_bottom: ['Bottom of the space', 'm', ({ region }) => region?.box[1]],
      h_max: ['Height of the space', 'm', ({ region }) => region && tidy(region.box[3] - region.box[1])],
      breadth: [
        'Greatest breadth of the space',
        'm',
        ({ region }) => region && tidy(region.box[2] - region.box[0]),
      ],
      y_stbd: ['Starboard side of the space', 'm', ({ region }, at) => reachOf(region, at, 0)],
      y_port: ['Port side of the space', 'm', ({ region }, at) => reachOf(region, at, 2)],
      y_G: ['Centre of the space, to port', 'm', ({ region }, at) => sided(at, region?.centre[0])],
      z_G: ['Centre of the space, above the base line', 'm', ({ region }) => region?.centre[1]],
      area: ['Area of the space in the section', 'm2', ({ region }) => region?.area],
      h_air: [
        'Height of the air pipe above the top of the space',
        'm',
        ({ region, row }) => region && tidy((row?.z_air ?? NaN) - region.box[3]),
      ],
      breadth_at: [
        'Breadth of the space at a height',
        'm',
        ({ region }, _, z) => region && breadthIn(region)(z),
      ],
    },
    ({ row }, at) => [row?.id ?? at.member],
  );
}

function seen(face: Face | undefined): Seen | undefined {
  return face && seenFrom(face);
}

export const SPACE_FACTS = {
  ...spaceFacts('space.', (at) => {
    const member = at.drawn;
    return member.kind === 'space' ? seenWhole(member) : seen(presentFace(at));
  }),
  ...spaceFacts('beyond.', (at) => seen(otherFace(at))),
  ...spaceFacts('face_1.', (at) => seen(facesAt(at)?.[0])),
  ...spaceFacts('face_2.', (at) => seen(facesAt(at)?.[1])),
  ...factsOf('', facesAt, {
    boundary: [
      'Whether the plating parts two spaces, or a space from the outside',
      '',
      (faces) => faces[0].region !== faces[1].region,
    ],
  }),
};
