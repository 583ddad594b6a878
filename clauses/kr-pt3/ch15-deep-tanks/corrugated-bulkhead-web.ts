import { cbrt, max, type Numbers, type Results } from 'hullproof/clause';

type Corrugation = Numbers<'C' | 'K' | 'S' | 'h' | 'l' | 'd_0' | 'b'>;

export function corrugatedBulkheadWeb({ C, K, S, h, l, d_0, b }: Corrugation): Results {
  const t_s = (41.7 * C * K * S * h * l) / d_0 + 2.5;
  const t_min = 0.174 * cbrt((C * S * h * l * b ** 2) / d_0) + 2.5;
  return { t_s, t_min, t_req: max(t_s, t_min) };
}
