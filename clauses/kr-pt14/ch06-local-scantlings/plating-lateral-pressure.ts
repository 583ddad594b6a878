import { abs, max, min, sqrt, type Numbers, type Results, type Rule, type Texts } from 'hullproof/clause';
import { nearestHalf } from '../ch03-materials/nearest-half.js';

type Inputs = Numbers<'R_eH' | 'b' | 'alpha_p' | 'chi' | 'sigma_hog' | 'sigma_sag' | 'P'> &
  Texts<'stiffening' | 'criteria'>;

export function platingLateralPressure(inputs: Inputs, { lookup }: Rule): Results {
  const { R_eH, b, alpha_p, chi, sigma_hog, sigma_sag, P, stiffening, criteria } = inputs;
  const { beta, alpha, C_a_max } = lookup<Numbers<'beta' | 'alpha' | 'C_a_max'>>('coefficients', {
    criteria,
    stiffening,
  });
  const sigma_hg = stiffening === 'other' ? 0 : max(abs(sigma_hog), abs(sigma_sag));
  const C_a = min(beta - (alpha * sigma_hg) / R_eH, C_a_max);
  const t = 0.0158 * alpha_p * b * sqrt(abs(P) / (chi * C_a * R_eH));
  return { beta, alpha, C_a_max, sigma_hg, C_a, t, t_req: nearestHalf(t) };
}
