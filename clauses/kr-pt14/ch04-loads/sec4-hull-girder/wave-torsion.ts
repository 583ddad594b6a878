import { max, min, type Numbers, type Results, type Rule } from 'hullproof/clause';

type Inputs = Numbers<'L' | 'B' | 'D' | 'T_SC' | 'C_w' | 'x' | 'z_sc' | 'T_LC'>;

export function waveTorsion(inputs: Inputs, { since, lookup }: Rule): Results {
  const { L, B, D, T_SC, C_w, x, z_sc, T_LC } = inputs;
  const f_xL = min(max(x / L, 0), 1);
  const { f_mT } = lookup<Numbers<'f_mT'>>('along', { f_xL, C_w });
  const f_sc = 1 - z_sc / D;
  const f_T = max(T_LC / T_SC, 0.5);
  const M_wt = 0.85 * L * B * C_w * T_LC * ((5 * B) / 1000 + 0.44) * f_mT * f_sc;
  const f_p =
    0.9 * (since('2025-07-01') ? 0.55 + (50 - 60 * f_T) * B * 1e-4 : 0.2 + (5 * f_T - 4.25) * B * 1e-4);
  return { f_xL, f_mT, f_sc, f_T, f_nlh: 1, M_wt, f_p, M_wt_fat: f_p * M_wt };
}
