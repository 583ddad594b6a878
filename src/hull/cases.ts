import { rememberingFor } from '../runtime/memo.js';
import { known } from './lists.js';
import { distinct, panelName, type Faces, type StrakeMember } from './members.js';
import type { Plate } from './plating.js';
import type { Face, Share } from './shares.js';
import type { Dimension, Standpoint } from './standpoint.js';

const [BOTH_SIDES, AS_DRAWN, WHOLE] = [['port', 'starboard'], ['as drawn'], ['whole']];

/** The strake, or the one on which the longitudinal stands. */
export function plateAt(at: Standpoint): Plate | undefined {
  const member = at.drawn;
  return 'plate' in member ? member.plate : undefined;
}

/** A strake's share in the present panel. */
export function shareAt(at: Standpoint): Share | undefined {
  const member = at.drawn;
  if (member.kind !== 'strake') return undefined;
  return member.shares[member.shares.length > 1 ? at.choice('panel') : 0];
}

export function isStarboard(at: Standpoint): boolean {
  return at.hull.half && at.choice('side') === 1;
}

/** Takes a value that changes its sign with the side, such as y, to the side being worked. */
export function sided(at: Standpoint, value: number | undefined): number | undefined {
  if (value === undefined) return undefined;
  if (Math.abs(value) < 1e-9) return 0;
  return isStarboard(at) ? -value : value;
}

export function facesAt(at: Standpoint): Faces | undefined {
  const member = at.drawn;
  return 'plate' in member ? (member.faces ?? shareAt(at)?.faces) : undefined;
}

/**
 * Which of `facesAt` gives the load. On the centreline of a half section it is always the one to port, since the
 * starboard case is the mirror image of it.
 */
export function loadedFace(at: Standpoint): 0 | 1 {
  const member = at.drawn;
  if (!('plate' in member)) return 0;
  if (member.twoFaced) return at.choice('face') === 0 ? 0 : 1;
  return member.kind === 'longitudinal' && member.plate.centreline && member.longitudinal.web[0] < 0 ? 1 : 0;
}

export function presentFace(at: Standpoint): Face | undefined {
  return facesAt(at)?.[loadedFace(at)];
}

export function otherFace(at: Standpoint): Face | undefined {
  return facesAt(at)?.[1 - loadedFace(at)];
}

const panelNames = rememberingFor(({ shares }: StrakeMember) =>
  distinct(shares.map(({ panel }) => panelName(panel))),
);

const faceNames = rememberingFor((faces: Faces) => {
  const names = faces.map(({ region, holds }) =>
    (region.space?.id ?? holds ?? 'unnamed').replaceAll(',', ' '),
  );
  return { both: distinct(names), alone: names.map((name) => [name]) };
});

/** The names of the cases. A member has as many faces in one panel as in another. */
export function choicesOf(at: Standpoint, dimension: Dimension): readonly string[] {
  if (dimension === 'side') return at.hull.half ? BOTH_SIDES : AS_DRAWN;
  const member = at.drawn;
  if (dimension === 'panel') return member.kind === 'strake' ? panelNames(member) : WHOLE;
  if (!('plate' in member)) return WHOLE;
  const { both, alone } = faceNames(known(facesAt(at)));
  return member.twoFaced ? both : known(alone[loadedFace(at)]);
}

/** The id of the space on the present face. The sea, the atmosphere and an unnamed region have none. */
export function spaceOn(at: Standpoint): string | undefined {
  return presentFace(at)?.region.space?.id;
}
