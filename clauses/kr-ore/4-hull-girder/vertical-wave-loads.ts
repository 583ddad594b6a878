import { max, type Numbers, type Results } from 'hullproof/clause';

type Station = Numbers<'L' | 'B' | 'C_B' | 'C_W' | 'C_2' | 'C_3' | 'C_4'>;

export function verticalWaveLoads({ L, B, C_B, C_W, C_2, C_3, C_4 }: Station): Results {
  const C_b = max(C_B, 0.6);
  return {
    C_b,
    F_w_pos: 0.3 * C_W * C_3 * L * B * (C_b + 0.7),
    F_w_neg: -0.3 * C_W * C_4 * L * B * (C_b + 0.7),
    M_w_hog: 0.19 * C_W * C_2 * L ** 2 * B * C_b,
    M_w_sag: -0.11 * C_W * C_2 * L ** 2 * B * (C_b + 0.7),
  };
}
