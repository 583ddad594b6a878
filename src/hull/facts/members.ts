import type { Point } from '../../record/drawn-section.js';
import { rememberingFor } from '../../runtime/memo.js';
import { isStarboard, loadedFace, plateAt, shareAt, sided } from '../cases.js';
import { pointsAlong } from '../curve.js';
import type { Hull } from '../hull.js';
import type { LongitudinalMember } from '../members.js';
import { boxOf, isFlat, JOINED, moved } from '../plane.js';
import { continuation, type Plate } from '../plating.js';
import type { Longitudinal } from '../runs.js';
import type { Standpoint } from '../standpoint.js';
import { factsOf, inMillimetres, slopeOf, tidy } from './fact.js';

export function longitudinalAt(at: Standpoint): LongitudinalMember | undefined {
  const member = at.drawn;
  return member.kind === 'longitudinal' ? member : undefined;
}

export const extentOf = rememberingFor(({ curve }: Plate) => boxOf(pointsAlong(curve)));

const countsOf = rememberingFor(({ longitudinals }: Hull) => {
  const counts = new Map<Plate, number>();
  for (const { piece } of longitudinals) counts.set(piece.plate, (counts.get(piece.plate) ?? 0) + 1);
  return counts;
});

/** The like strake by which it runs on across the centreline: its mirror image, whether that is drawn or not. */
export const otherHalfOf = rememberingFor((plate: Plate): Plate | undefined =>
  plate.pieces
    .flatMap(({ arms }) => arms)
    .filter(({ joint }) => !plate.centreline && Math.abs(joint.at[0]) <= JOINED)
    .map((arm) => continuation(arm)?.piece.plate)
    .find((other) => other !== plate && other?.t === plate.t && other.row.grade === plate.row.grade),
);

/** At the middle of a strake, or at the foot of a longitudinal. */
function tangentAt({ curve }: Plate, at: Standpoint): Point {
  return curve.tangentAt(longitudinalAt(at)?.longitudinal.s ?? curve.length / 2);
}

function spacingOf({ panels }: LongitudinalMember): number {
  return (panels[0].width + panels[1].width) / 2;
}

/** The outer face of its flange, or its free edge. */
const flangeOf = rememberingFor(({ foot, web, piece, row: { profile } }: Longitudinal) =>
  moved(foot, web, (piece.plate.t / 2 + profile.h_w + profile.t_f) / 1e3),
);

/** The way from end 1 to end 2 of a strake, or from the foot to the flange of a longitudinal, is 0 to 1. */
function pointAlong(at: Standpoint, way: number): Point | undefined {
  const member = at.drawn;
  if (member.kind === 'strake') return member.plate.curve.pointAt(way * member.plate.curve.length);
  if (member.kind !== 'longitudinal') return undefined;
  const [foot, flange] = [member.longitudinal.foot, flangeOf(member.longitudinal)];
  return [foot[0] + way * (flange[0] - foot[0]), foot[1] + way * (flange[1] - foot[1])];
}

/** A longitudinal on a centreline bulkhead has the port space on one side of it, and the starboard on the other. */
function isLoadedOnStiffener({ plate, faces }: LongitudinalMember, at: Standpoint): boolean {
  if (faces[0].region === faces[1].region) return true;
  return (loadedFace(at) === 0) !== (plate.centreline && isStarboard(at));
}

export const MEMBER_FACTS = {
  // For a longitudinal, they are of the strake on which it stands.
  ...factsOf(
    'strake.',
    plateAt,
    {
      role: ['Role of the strake', '', ({ row }) => row.role],
      t: ['Gross thickness of the strake', 'mm', ({ t }) => t],
      grade: ['Grade of the strake', '', ({ row }) => row.grade],
      R_eH: ['Yield stress of the strake', 'N/mm2', ({ row }) => row.R_eH],
      tight: ['Whether the strake is tight', '', ({ tight }) => tight],
      shell: ['Whether the strake is of the shell', '', ({ shell }) => shell],
      breadth: ['Girth of the strake, as drawn', 'm', ({ curve }) => tidy(curve.length)],
      whole_breadth: [
        'Girth of the strake, with its mirror image where it runs on across the centreline',
        'm',
        (plate) => tidy(plate.curve.length + (otherHalfOf(plate)?.curve.length ?? 0)),
      ],
      radius: ['Radius of the strake', 'm', ({ curve }) => curve.circle?.radius],
      curved: ['Whether the strake is an arc', '', ({ curve }) => curve.circle !== undefined],
      slope: ['Slope of the plating', 'deg', (plate, at) => slopeOf(tangentAt(plate, at))],
      level: ['Whether the plating is flatter than 45°', '', (plate, at) => isFlat(tangentAt(plate, at))],
      z_min: ['Height of the lower edge of the strake', 'm', (plate) => extentOf(plate)[1]],
      z_max: ['Height of the upper edge of the strake', 'm', (plate) => extentOf(plate)[3]],
      y_min: [
        'Least y of the strake',
        'm',
        (plate, at) => (!plate.centreline && isStarboard(at) ? 0 - extentOf(plate)[2] : extentOf(plate)[0]),
      ],
      y_max: [
        'Greatest y of the strake',
        'm',
        (plate, at) => (!plate.centreline && isStarboard(at) ? 0 - extentOf(plate)[0] : extentOf(plate)[2]),
      ],
      y_inboard: [
        'Least distance of the strake from the centreline',
        'm',
        (plate) => Math.max(extentOf(plate)[0], -extentOf(plate)[2], 0),
      ],
      y_outboard: [
        'Greatest distance of the strake from the centreline',
        'm',
        (plate) => Math.max(-extentOf(plate)[0], extentOf(plate)[2]),
      ],
      centreline: ['Whether the strake lies on the centreline', '', ({ centreline }) => centreline],
      load: ['Load of cargo or vehicles on the strake', 'kPa', ({ row }) => row.load],
      opening: ['Breadth of the opening in the strake', 'm', ({ row }) => row.opening ?? 0],
      efficiency: ['Share of the strake that counts in the hull girder', '', ({ efficiency }) => efficiency],
      span: ['Spacing of the webs that support the strake', 'm', ({ span }) => span],
      frames: ['Spacing of the transverse stiffeners of the strake', 'mm', ({ row }) => row.frames],
      longitudinals: [
        'Number of longitudinals on the strake',
        '',
        (plate, at) => countsOf(at.hull).get(plate) ?? 0,
      ],
    },
    ({ row }) => [row.id],
  ),
  ...factsOf('point.', (at) => longitudinalAt(at)?.longitudinal.foot ?? shareAt(at)?.loadPoint, {
    y: ['Load point, to port', 'm', (point, at) => sided(at, point[0])],
    y_abs: ['Load point, from the centreline', 'm', (point) => Math.abs(point[0])],
    z: ['Load point, above the base line', 'm', (point) => point[1]],
  }),
  ...factsOf('member.', (at) => at, {
    y_at: [
      'A point of the member, to port: 0 is end 1 or the foot, and 1 is end 2 or the flange',
      'm',
      (at, _, way) => sided(at, pointAlong(at, way)?.[0]),
    ],
    z_at: ['The same point, above the base line', 'm', (at, _, way) => pointAlong(at, way)?.[1]],
  }),
  ...factsOf('longitudinal.', longitudinalAt, {
    s: [
      'Spacing: the mean of the panels beside the longitudinal',
      'mm',
      (member) => inMillimetres(spacingOf(member)),
    ],
    b_1: [
      'Width of the panel below the longitudinal, or inboard of it',
      'mm',
      ({ panels }) => inMillimetres(panels[0].width),
    ],
    b_2: [
      'Width of the panel above the longitudinal, or outboard of it',
      'mm',
      ({ panels }) => inMillimetres(panels[1].width),
    ],
    sides: ['Number of sides on which the longitudinal has plating', '', ({ sides }) => sides],
    l: ['Span of the longitudinal', 'm', ({ longitudinal }) => longitudinal.span],
    l_bdg: ['Bending span', 'm', ({ longitudinal }) => longitudinal.row.l_bdg ?? longitudinal.span],
    l_shr: [
      'Shear span',
      'm',
      (member) =>
        member.longitudinal.row.l_shr ?? tidy((member.longitudinal.span ?? NaN) - spacingOf(member) / 2),
    ],
    ends: ['Fixity of the ends', '', ({ longitudinal }) => longitudinal.row.ends ?? 'fixed'],
    flange: ['Shape of the profile', '', ({ longitudinal }) => longitudinal.row.profile.shape],
    R_eH: ['Yield stress of the longitudinal', 'N/mm2', ({ longitudinal }) => longitudinal.row.R_eH],
    y_flange: [
      'Flange or free edge, to port',
      'm',
      ({ longitudinal, plate }, at) => {
        const y = flangeOf(longitudinal)[0];
        return plate.centreline || Math.abs(y) <= JOINED ? y : sided(at, y);
      },
    ],
    z_flange: [
      'Flange or free edge, above the base line',
      'm',
      ({ longitudinal }) => flangeOf(longitudinal)[1],
    ],
    loaded_side: [
      'Side of the plating on which the loading space lies',
      '',
      (member, at) => (isLoadedOnStiffener(member, at) ? 'stiffener' : 'plate'),
    ],
    stands_in: ['What the space round the longitudinal holds', '', ({ faces }) => faces[0].holds],
  }),
};
