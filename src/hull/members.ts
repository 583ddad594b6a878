import { known } from './lists.js';
import { comesFirst, type Panel, type Panelling } from './panels.js';
import { SAME } from './plane.js';
import type { Plate } from './plating.js';
import type { Region, Regions } from './regions.js';
import type { SpaceRow } from './rows.js';
import type { Longitudinal } from './runs.js';
import { faceOf, middleOf, type Face, type Share } from './shares.js';

export type Faces = readonly [Face, Face];

export interface StrakeMember {
  readonly kind: 'strake';
  readonly plate: Plate;
  readonly shares: readonly Share[];
  /** Its faces, where they are the same in all its shares. */
  readonly faces?: Faces;
  /** Whether its two faces are cases of their own. */
  readonly twoFaced: boolean;
}

export interface LongitudinalMember {
  readonly kind: 'longitudinal';
  readonly plate: Plate;
  readonly longitudinal: Longitudinal;
  /** The panels that give its spacing. They are one and the same beside a bare bilge or an edge. */
  readonly panels: readonly [Panel, Panel];
  /** On how many sides it has plating. */
  readonly sides: number;
  /** First the one on which it stands. */
  readonly faces: Faces;
  readonly twoFaced: boolean;
}

export interface SpaceMember {
  readonly kind: 'space';
  readonly row: SpaceRow;
  /** One that is open to the weather may lie outside the hull, and have none. */
  readonly region?: Region;
}

export type DrawnMember =
  { readonly kind: 'cross-section' } | StrakeMember | LongitudinalMember | SpaceMember;

export function strakeMember(plate: Plate, shares: readonly Share[], half: boolean): StrakeMember {
  const { faces } = known(shares[0]);
  const isSame = (a: Face, b: Face): boolean => a.region === b.region && a.isFloor === b.isFloor;
  return {
    kind: 'strake',
    plate,
    shares,
    faces: shares.every((each) => isSame(each.faces[0], faces[0]) && isSame(each.faces[1], faces[1]))
      ? faces
      : undefined,
    twoFaced: shares.some((each) => areTwo(plate, each.faces, half)),
  };
}

export function longitudinalMember(
  longitudinal: Longitudinal,
  { beside }: Panelling,
  regions: Regions,
  half: boolean,
): LongitudinalMember {
  const { piece, s, hand } = longitudinal;
  const all = known(beside.get(longitudinal));
  const flat = all.filter(({ bareBilge }) => !bareBilge);
  const giving = flat.length > 0 ? flat : all;
  const first = known(giving[0]);
  const second = giving[1] ?? first;
  const faces = [faceOf(piece, s, hand, regions), faceOf(piece, s, -hand, regions)] as const;
  return {
    kind: 'longitudinal',
    plate: piece.plate,
    longitudinal,
    faces,
    panels: comesFirst(middleOf(first), middleOf(second)) ? [first, second] : [second, first],
    sides: all.length,
    twoFaced: areTwo(piece.plate, faces, half),
  };
}

/** On the centreline of a half section, the faces are the two sides of the ship. */
function areTwo({ centreline }: Plate, faces: Faces, half: boolean): boolean {
  return faces[0].region !== faces[1].region && !(half && centreline);
}

export function panelName({ edges }: Panel): string {
  const a = edges[0].at;
  const b = edges[1].at;
  const axis = Math.abs(b[1] - a[1]) + SAME < Math.abs(b[0] - a[0]) ? 0 : 1;
  return `${axis === 0 ? 'y' : 'z'} ${endText(Math.min(a[axis], b[axis]))} to ${endText(Math.max(a[axis], b[axis]))}`;
}

function endText(end: number): string {
  return (Math.round(end * 100 + 1e-6) / 100 + 0).toFixed(2);
}

/** Numbers the names that come again. */
export function distinct(names: readonly string[]): string[] {
  const counts = new Map<string, number>();
  return names.map((name) => {
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return count > 1 ? `${name} (${count})` : name;
  });
}
