import { abs, min, sqrt, type Numbers, type Results, type Rule, type Texts } from 'hullproof/clause';

export function lngPlatingIgf(
  {
    R_eH,
    P_IGF,
    b,
    alpha_p,
    chi,
    sigma_hg,
    stiffening,
  }: Numbers<'R_eH' | 'P_IGF' | 'b' | 'alpha_p' | 'chi' | 'sigma_hg'> & Texts<'stiffening'>,
  { lookup }: Rule,
): Results {
  const { beta, alpha, C_a_max } = lookup<Numbers<'beta' | 'alpha' | 'C_a_max'>>('coefficients', {
    stiffening,
  });
  const C_a = min(beta - (alpha * abs(sigma_hg)) / R_eH, C_a_max);
  return { beta, alpha, C_a_max, C_a, t_req: 0.0158 * alpha_p * b * sqrt(abs(P_IGF) / (chi * C_a * R_eH)) };
}
