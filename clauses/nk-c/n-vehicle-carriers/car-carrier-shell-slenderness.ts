import { sqrt, type Numbers, type Results, type Rule, type Texts } from 'hullproof/clause';

type Panel = Texts<'framing' | 'zone'> & Numbers<'a' | 'b' | 'sigma_Y'>;

export function carCarrierShellSlenderness(
  { framing, zone, a, b, sigma_Y }: Panel,
  { lookup }: Rule,
): Results {
  const { sigma_min } = lookup<Numbers<'sigma_min'>>('stress', { zone });
  const E = 206_000;
  const alpha = a / b;
  const c_1 = 0.06 * alpha + 2.19;
  const c_2 = 3.7 - 1.2 * alpha;
  const c_3 = sqrt(c_1 ** 2 - (2 * alpha * sigma_min * c_2) / sigma_Y);
  // The rule's (c_1 - c_3) / c_2, in the form that has a value where c_2 is zero.
  const longitudinal = (2 * alpha * sigma_min) / (sigma_Y * (c_1 + c_3));
  const k = framing === 'transverse' ? 0.9 - sqrt(0.81 - (0.8 * sigma_min) / sigma_Y) : longitudinal;
  const t_req = b * sqrt(sigma_Y / E) * k;
  return { sigma_min, E, alpha, c_1, c_2, c_3, k, t_req, t_root: b * sqrt((sigma_Y / E) * k) };
}
