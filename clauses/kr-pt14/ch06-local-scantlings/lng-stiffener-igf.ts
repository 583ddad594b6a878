import { abs, min, type Numbers, type Results, type Rule, type Texts } from 'hullproof/clause';

type Inputs = Numbers<'R_eH' | 'P_IGF' | 's' | 'l_bdg' | 'f_bdg' | 'chi' | 'sigma_hg'> & Texts<'direction'>;

export function lngStiffenerIgf(inputs: Inputs, { lookup }: Rule): Results {
  const { R_eH, P_IGF, s, l_bdg, f_bdg, chi, sigma_hg, direction } = inputs;
  const { beta_s, alpha_s, C_s_max } = lookup<Numbers<'beta_s' | 'alpha_s' | 'C_s_max'>>('coefficients', {
    direction,
  });
  const C_s = sigma_hg < 0 ? min(beta_s - (alpha_s * abs(sigma_hg)) / R_eH, C_s_max) : C_s_max;
  return {
    beta_s,
    alpha_s,
    C_s_max,
    C_s,
    Z_req: (abs(P_IGF) * s * l_bdg ** 2) / (f_bdg * min(chi * C_s, 1) * R_eH),
  };
}
