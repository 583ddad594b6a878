import { cbrt, max, min, type Numbers, type Results } from 'hullproof/clause';

export function shaftBracket({ d_act, d_req, T }: Numbers<'d_act' | 'd_req' | 'T'>): Results {
  const d = max(d_act, d_req * cbrt((min(T, 600) + 160) / 590));
  return { d, h_req: 0.4 * d, A_req: 0.4 * d ** 2, W_req: 0.12 * d ** 3 };
}
