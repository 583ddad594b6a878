import { above, max, min, type Numbers, type Results, type Rule } from 'hullproof/clause';

export function stillWaterTorsion(
  { L, B, x, n, W_cont }: Numbers<'L' | 'B' | 'x' | 'n' | 'W_cont'>,
  { since }: Rule,
): Results {
  const W_total = !since('2022-07-01') && above(W_cont, 100) ? W_cont : n * W_cont;
  const f_st = since('2025-07-01') ? 1 : max(min(x / (0.2 * L), 1, (L - x) / (0.2 * L)), 0);
  return { W_total, f_st, M_st: 0.11 * f_st * B * W_total * (1 - L / 500) };
}
