import { atLeast, sqrt, type Numbers, type Results } from 'hullproof/clause';

export function helideckPlating({ P, S, e, sigma_Y }: Numbers<'P' | 'S' | 'e' | 'sigma_Y'>): Results {
  const [C_coll, C_load] = [1.7, 1.2];
  const C = sqrt((C_coll * C_load) / sigma_Y) / 2;
  const reach = 2 * S + 0.3;
  const loadPerMetre = atLeast(e, reach) ? P / reach : (2 * P) / (reach + e);
  return { C_coll, C_load, C, t_req: C * sqrt((2 * S - 0.3) * loadPerMetre * 1e3) };
}
