import { cbrt, max, min, type Numbers, type Results, type Rule } from 'hullproof/clause';

type Stringer = Numbers<'L' | 'K' | 'S' | 'l' | 'z' | 'd_w' | 'd_slot' | 'd_0' | 'S_1'>;

export function pantingStringer(
  { L, K, S, l, z, d_w, d_slot, d_0, S_1 }: Stringer,
  { lookup }: Rule,
): Results {
  const h = max(0.12 * L - z, 0.06 * L);
  const d_req = max(200 * l, 2.5 * L + 500, 2.5 * d_slot);
  const r = min(max(S_1 / d_0, 0.3), 2);
  const { k } = lookup<Numbers<'k'>>('buckling', { r });
  const t_1 = (42 * S * h * l) / (d_w - d_slot) + 1.5;
  const t_2 = 0.11 * cbrt((d_0 ** 2 * (t_1 - 1.5)) / k) + 1.5;
  return {
    b_e: 1000 * min(0.2 * l, S),
    h,
    d_req,
    Z_req: 8 * K * S * h * l ** 2,
    r,
    k,
    t_1,
    t_2,
    t_req: max(t_1, t_2),
  };
}
