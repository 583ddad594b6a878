import { max, min, type Numbers, type Results, type Rule } from 'hullproof/clause';

export function stillWaterTorsion(
  { L, B, x, n, W_cont, W_total }: Numbers<'L' | 'B' | 'x' | 'n' | 'W_cont' | 'W_total'>,
  { since }: Rule,
): Results {
  const W_all = since('2022-07-01') ? n * W_cont : W_total;
  const f_st = since('2025-07-01') ? 1 : max(min(x / (0.2 * L), 1, (L - x) / (0.2 * L)), 0);
  return { W_all, f_st, M_st: 0.11 * f_st * B * W_all * (1 - L / 500) };
}
