import { atLeast, max, type Numbers, type Results, type Rule } from 'hullproof/clause';

export function rudderTrunkRadius(
  { d_t, sigma, K }: Numbers<'d_t' | 'sigma' | 'K'>,
  { since }: Rule,
): Results {
  const highStress = atLeast(sigma, 40 / K);
  if (!since('2021-07-01')) return { r_req: highStress ? 60 : max(0.1 * d_t, 30) };

  const r_min = highStress ? 60 : 30;
  return { r_min, r_req: max(since('2024-07-01') ? (0.1 * d_t) / K : 0.1 * d_t, r_min) };
}
