import { below, max, min, sqrt, type Numbers, type Results, type Rule } from 'hullproof/clause';

type Bottom = Numbers<'L' | 'V' | 'C_b' | 'd_F' | 'b_F' | 'x_F'>;

export function bottomSlammingPressure({ L, V, C_b, d_F, b_F, x_F }: Bottom, { lookup }: Rule): Results {
  const v = V / sqrt(L);
  const v_1 = min(max(v, 1), 1.5);
  const { C_1 } = lookup<Numbers<'C_1'>>('speed', { v_1 });
  const C_2 = below(v, 0.9) ? 0.333 : below(v, 1.3) ? 0.667 * v - 0.267 : 1.5 * v - 1.35;
  const x_1 = C_b < 0.7 ? 0.1 * L : C_b < 0.8 ? (0.1 - 0.5 * (C_b - 0.7)) * L : 0.05 * L;
  const C_3 = min(0.5 + (0.5 * x_F) / x_1, 1);
  const C_4 = max(1.9 - (0.9 * d_F) / (0.02 * L), 1);
  const beta = (0.0025 * L) / b_F;
  const P = 2.48 * L * C_1 * C_3 * C_4 * min(C_2 / beta, 11.43);
  return { v, v_1, C_1, C_2, x_1, C_3, C_4, beta, P, C: L / max(1.9 * L - 45 * d_F, L) };
}
