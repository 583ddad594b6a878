import { max, min, type Numbers, type Results, type Rule } from 'hullproof/clause';

export function horizontalWaveMoment(
  { L, T_SC, C_w, x, T_LC }: Numbers<'L' | 'T_SC' | 'C_w' | 'x' | 'T_LC'>,
  { lookup }: Rule,
): Results {
  const f_xL = min(max(x / L, 0), 1);
  const { f_mH } = lookup<Numbers<'f_mH'>>('along', { f_xL });
  const m_wh = 0.25 * 0.85 * L ** 2 * C_w * ((1.2 * L) / 1000 + 1) * f_mH;
  const f_T = max(T_LC / T_SC, 0.5);
  const f_p = 0.9 * (0.08 + 0.16 * f_T + (25 - 20 * f_T) * L * 1e-5);
  return { f_xL, f_mH, f_nlh: 1, m_wh, M_wh: T_LC * m_wh, f_T, f_p, M_wh_fat: f_p * T_LC * m_wh };
}
