import { min, type Numbers, type Results, type Rule } from 'hullproof/clause';

type Joint = Numbers<'t_1_gr' | 't_1_n50' | 'x_wt' | 'alpha' | 'sigma_membrane' | 'sigma_surface'>;

export function cruciformHotSpot(
  { t_1_gr, t_1_n50, x_wt, alpha, sigma_membrane, sigma_surface }: Joint,
  { since, lookup }: Rule,
): Results {
  const t_1 = since('2022-07-01') ? t_1_gr : t_1_n50;
  const x_w = min(x_wt, t_1);
  const r = x_w / t_1;
  const { beta } = lookup<Numbers<'beta'>>('angle', { alpha, r });
  const sigma_bending = sigma_surface - sigma_membrane;
  const sigma_shift = (sigma_membrane + 0.6 * sigma_bending) * beta;
  return {
    t_1,
    x_w,
    x_shift: t_1 / 2 + x_w,
    r,
    beta,
    sigma_bending,
    sigma_shift,
    sigma_HS: 1.12 * sigma_shift,
  };
}
