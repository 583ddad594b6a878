import { min, type Numbers, type Results, type Rule } from 'hullproof/clause';

type Web = Numbers<'t_gr' | 't_n50' | 'l_leg1' | 'l_leg2' | 'sigma_shift'>;

export function cruciformWebHotSpot(
  { t_gr, t_n50, l_leg1, l_leg2, sigma_shift }: Web,
  { since }: Rule,
): Results {
  const x_wt = min(l_leg1, l_leg2);
  return { x_wt, x_shift: (since('2022-07-01') ? t_gr : t_n50) / 2 + x_wt, sigma_HS: sigma_shift };
}
