import { sin, sqrt, type Numbers, type Results } from 'hullproof/clause';
import { g } from '../constants.js';

export type Motion = Numbers<
  'L' | 'theta' | 'phi' | 'R' | `a_${'surge' | 'sway' | 'heave' | 'roll' | 'pitch'}`
> &
  Numbers<`C_${'XS' | 'XP' | 'XG' | 'YS' | 'YR' | 'YG' | 'ZH' | 'ZR' | 'ZP'}`>;

export function accelerations(point: Motion & Numbers<'x' | 'y' | 'z'>): Results {
  const { L, x, y, z, theta, phi, R, a_surge, a_sway, a_heave, a_roll, a_pitch } = point;
  const { C_XS, C_XP, C_XG, C_YS, C_YR, C_YG, C_ZH, C_ZR, C_ZP } = point;
  const a_X = -C_XG * g * sin(phi) + C_XS * a_surge + C_XP * a_pitch * (z - R);
  const a_Y = C_YG * g * sin(theta) + C_YS * a_sway - C_YR * a_roll * (z - R);
  const a_Z = C_ZH * a_heave + C_ZR * a_roll * y - C_ZP * a_pitch * (x - 0.45 * L);
  return { g, a_X, a_Y, a_Z, a: sqrt(a_X ** 2 + a_Y ** 2 + a_Z ** 2) };
}
