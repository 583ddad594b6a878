import type { Numbers, Results } from 'hullproof/clause';

type Hull = Numbers<'B' | 'T_SC' | 'C_B_LC' | 'C_W_LC'>;

export function containerFatigueCondition({ B, T_SC, C_B_LC, C_W_LC }: Hull): Results {
  const T_LC = 0.82 * T_SC;
  const z_G = (0.25 * B) / C_B_LC;
  const GM = T_LC / 2 + (B ** 2 / (T_LC * C_B_LC)) * ((3 * C_W_LC - 1) / 24) - z_G;
  return { T_LC, z_G, GM, K_xx: 0.38 * B };
}
