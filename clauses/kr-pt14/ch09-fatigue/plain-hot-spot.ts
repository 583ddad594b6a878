import type { Numbers, Results, Rule, Texts } from 'hullproof/clause';

type HotSpot = Numbers<'t_gr' | 't_n50' | 'sigma'> & Texts<'hot_spot' | 'simple_joint'>;

export function plainHotSpot(
  { hot_spot, simple_joint, t_gr, t_n50, sigma }: HotSpot,
  { since }: Rule,
): Results {
  const t = since('2022-07-01') ? t_gr : t_n50;
  return {
    x_read: hot_spot === 'a' ? t / 2 : 5,
    sigma_HS: (simple_joint === 'true' ? 1.3 : 1) * 1.12 * sigma,
  };
}
