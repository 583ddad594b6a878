import { max, min, type Numbers, type Results, type Rule } from 'hullproof/clause';

export function horizontalWaveShear(
  { L, T_SC, C_B, C_w, x, T_LC }: Numbers<'L' | 'T_SC' | 'C_B' | 'C_w' | 'x' | 'T_LC'>,
  { lookup }: Rule,
): Results {
  const f_xL = min(max(x / L, 0), 1);
  const { f_qH } = lookup<Numbers<'f_qH'>>('along', { f_xL });
  const Q_wh = 0.85 * L * T_LC * C_B * C_w * ((17 * L) / 10000 + 1.27) * f_qH;
  const f_T = max(T_LC / T_SC, 0.5);
  const f_p = 0.9 * (0.11 + 0.13 * f_T + (0.2 - f_T) * L * 1e-5);
  return { f_xL, f_qH, f_nlh: 1, Q_wh, f_T, f_p, Q_wh_fat: f_p * Q_wh };
}
