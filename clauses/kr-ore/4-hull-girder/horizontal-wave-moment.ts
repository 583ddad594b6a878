import type { Numbers, Results } from 'hullproof/clause';

const f_nlh = 0.9;

export function horizontalWaveMoment({
  L,
  T_SC,
  C_B,
  C_W,
  f_m,
}: Numbers<'L' | 'T_SC' | 'C_B' | 'C_W' | 'f_m'>): Results {
  return { f_nlh, M_wh: f_nlh * (0.31 + L / 2800) * f_m * C_W * L ** 2 * T_SC * C_B };
}
