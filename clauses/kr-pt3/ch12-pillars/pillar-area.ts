import { sqrt, type Numbers, type Results } from 'hullproof/clause';

export function pillarArea({ W, l, k_0, K }: Numbers<'W' | 'l' | 'k_0' | 'K'>): Results {
  return { A_req: (0.223 * K * W) / (2.72 - l / (k_0 * sqrt(K))) };
}
