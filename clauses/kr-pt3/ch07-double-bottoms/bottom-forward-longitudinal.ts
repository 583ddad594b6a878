import { min, type Numbers, type Results } from 'hullproof/clause';

export function bottomForwardLongitudinal({ K, C, P, s, l }: Numbers<'K' | 'C' | 'P' | 's' | 'l'>): Results {
  const a = min(0.774 * l, s);
  return { a, b_e: 1000 * min(0.2 * l, s), Z_req: 0.53 * K * C * P * a * l ** 2 };
}
