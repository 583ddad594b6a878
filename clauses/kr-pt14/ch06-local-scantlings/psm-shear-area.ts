import { abs, sqrt, type Numbers, type Results } from 'hullproof/clause';

export function psmShearArea({
  R_eH,
  P,
  S,
  l_shr,
  f_shr,
  C_t,
  t_c,
}: Numbers<'t_c' | 'R_eH' | 'P' | 'S' | 'l_shr' | 'f_shr' | 'C_t'>): Results {
  const tau_eH = R_eH / sqrt(3);
  return { t_d: 0.5 * t_c, tau_eH, A_req: (10 * f_shr * abs(P) * S * l_shr) / (C_t * tau_eH) };
}
