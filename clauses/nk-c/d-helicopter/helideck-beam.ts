import { max, type Numbers, type Results } from 'hullproof/clause';

export function helideckBeam({ P, l, l_1, sigma_Y }: Numbers<'P' | 'l' | 'l_1' | 'sigma_Y'>): Results {
  const M_1 = (7 * P * l) / 40;
  const M_2 = (P * (l - l_1) * (7 * l - 3 * l_1)) / (20 * l);
  const M = l_1 >= l ? M_1 : max(M_1, M_2);
  const C_safety = 1.25;
  return { M_1, M_2, M, C_safety, Z_req: ((C_safety * M) / sigma_Y) * 1e3 };
}
