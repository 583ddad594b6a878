import { below, min, sqrt, type Numbers, type Results, type Rule } from 'hullproof/clause';

export function bottomForwardExtent(
  { L, V, C_b, d_F }: Numbers<'L' | 'V' | 'C_b' | 'd_F'>,
  { lookup }: Rule,
): Results {
  const v = V / sqrt(L);
  const { f_x } = lookup<Numbers<'f_x'>>('extent', { v });
  const extended = below(L, 150) && below(C_b, 0.7) && below(d_F, 0.025 * L);
  const a = extended ? 0.05 * L * min((0.7 - C_b) / 0.1, 1) : 0;
  return { v, f_x, a, x_req: f_x * L + a, z_req: 0.05 * d_F };
}
