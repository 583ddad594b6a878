import { abs, type Numbers, type Results } from 'hullproof/clause';

export function psmSectionModulus({
  R_eH,
  P,
  S,
  l_bdg,
  f_bdg,
  C_s,
  t_c,
}: Numbers<'t_c' | 'R_eH' | 'P' | 'S' | 'l_bdg' | 'f_bdg' | 'C_s'>): Results {
  return { t_d: 0.5 * t_c, Z_req: (1000 * abs(P) * S * l_bdg ** 2) / (f_bdg * C_s * R_eH) };
}
