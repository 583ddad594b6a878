import { min, type Numbers, type Results } from 'hullproof/clause';

export function panelAspectFactor({ a, b }: Numbers<'a' | 'b'>): Results {
  return { alpha_p: min(1.2 - b / (2.1 * a), 1) };
}
