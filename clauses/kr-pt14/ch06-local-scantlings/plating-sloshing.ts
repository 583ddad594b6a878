import { min, sqrt, type Numbers, type Results, type Texts } from 'hullproof/clause';
import { nearestHalf } from '../ch03-materials/nearest-half.js';

export function platingSloshing({
  R_eH,
  P_slh,
  b,
  alpha_p,
  sigma_slh,
  stiffening,
}: Numbers<'R_eH' | 'P_slh' | 'b' | 'alpha_p' | 'sigma_slh'> & Texts<'stiffening'>): Results {
  const alpha = stiffening === 'longitudinal' ? 0.5 : 1;
  const C_a = stiffening === 'other' ? 0.8 : min(0.9 - (alpha * sigma_slh) / R_eH, 0.8);
  const t = 0.0158 * alpha_p * b * sqrt(P_slh / (C_a * R_eH));
  return { C_a, t, t_req: nearestHalf(t) };
}
