import { partsOf } from '../../profile/parts.js';
import type { Profile } from '../../profile/profile.js';
import type { Point } from '../../record/drawn-section.js';
import { addTo, known } from '../lists.js';
import { moved } from '../plane.js';
import type { Plate } from '../plating.js';
import type { Longitudinal } from '../runs.js';

/** A longitudinal without its plating, in mm. Its flange is centred on its web. */
export interface Bar {
  h_w: number;
  t_w: number;
  b_f: number;
  t_f: number;
  A: number;
  /** Its centroid, above the face of the plate. */
  e: number;
  /** About its centroid: bending with the plating, and sideways. */
  I: number;
  I_sideways: number;
}

/** The sizes of the members, gross or net. */
export interface Scantlings {
  /** mm */
  deductionOf(member: string): number;
  thicknessOf(plate: Plate): number;
  barOf(longitudinal: Longitudinal): Bar;
}

/** No deduction takes a member away altogether. */
const MOST_LOST = 0.95;

export function scantlingsOf(deductionOf: (member: string) => number): Scantlings {
  const thicknessOf = ({ row, t }: Plate): number => t - Math.min(deductionOf(row.id), MOST_LOST * t);
  // Most longitudinals are like their neighbours, and all like their mirror images.
  const bars = new Map<Profile, { loss: number; plateLoss: number; bar: Bar }[]>();
  const barOf = ({ id, row: { profile }, piece: { plate } }: Longitudinal): Bar => {
    const loss = Math.min(deductionOf(id), MOST_LOST * Math.min(profile.t_w, profile.t_f || Infinity));
    const plateLoss = plate.t - thicknessOf(plate);
    let like = bars.get(profile)?.find((each) => each.loss === loss && each.plateLoss === plateLoss);
    if (!like) addTo(bars, profile, (like = { loss, plateLoss, bar: netBar(profile, loss, plateLoss) }));
    return like.bar;
  };
  return { deductionOf, thicknessOf, barOf };
}

function netBar(profile: Profile, loss: number, plateLoss: number): Bar {
  const anyPlate = { name: '', breadth: 1, thickness: plateLoss + 1 };
  const [, web, flange] = partsOf(profile, anyPlate, { profile: loss, plate: plateLoss });
  const { height: h_w, breadth: t_w } = known(web);
  const { breadth: b_f, height: t_f } = flange ?? { breadth: 0, height: 0 };
  const [A_w, A_f] = [h_w * t_w, b_f * t_f];
  const [A, e_f] = [A_w + A_f, h_w + t_f / 2];
  const e = ((A_w * h_w) / 2 + A_f * e_f) / A;
  const I = (A_w * h_w ** 2 + A_f * t_f ** 2) / 12 + A_w * (h_w / 2 - e) ** 2 + A_f * (e_f - e) ** 2;
  return { h_w, t_w, b_f, t_f, A, e, I, I_sideways: (A_w * t_w ** 2 + A_f * b_f ** 2) / 12 };
}

export function centroidOf(longitudinal: Longitudinal, sizes: Scantlings): Point {
  const { foot, web, piece } = longitudinal;
  return moved(foot, web, (sizes.thicknessOf(piece.plate) / 2 + sizes.barOf(longitudinal).e) / 1000);
}

/** The stretch of a plate that its opening takes. */
export function holeIn({ row: { opening = 0 }, curve: { length } }: Plate): [from: number, to: number] {
  return [(length - opening) / 2, (length + opening) / 2];
}

/** mm. In shear and warping, an opening thins the whole of its strake. */
export function shearThickness(plate: Plate, sizes: Scantlings): number {
  return (
    sizes.thicknessOf(plate) * (1 - (plate.row.opening ?? 0) / plate.curve.length) * (plate.efficiency || 1)
  );
}
