import type { Numbers, Results, Rule } from 'hullproof/clause';

export function sloshingLongitudinal(
  { L, l_tk, h_max, h_fill, rho_slh }: Numbers<'L' | 'l_tk' | 'h_max' | 'h_fill' | 'rho_slh'>,
  { since, lookup }: Rule,
): Results {
  const r = h_fill / h_max;
  const row = since('2022-07-01')
    ? lookup<Numbers<'f_slh'>>('coefficient', { r, h_max })
    : { f_slh: 1 - 2 * (0.7 - r) ** 2 };
  return {
    r,
    ...row,
    P_slh: rho_slh * 9.81 * l_tk * row.f_slh * (0.4 - ((0.39 - (1.7 * l_tk) / L) * L) / 350),
  };
}
