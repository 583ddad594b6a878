import type { Numbers, Results } from 'hullproof/clause';

export function flareSection({
  h_0,
  t_w_off,
  b_f,
  t_f,
}: Numbers<'h_0' | 't_w_off' | 'b_f' | 't_f'>): Results {
  const A_f = (b_f * t_f) / 100;
  return {
    A_f,
    Z_p: 0.1 * A_f * h_0 + (h_0 ** 2 * t_w_off) / 2000,
    Z_G: 0.1 * A_f * h_0 + (h_0 ** 2 * t_w_off) / 3000,
  };
}
