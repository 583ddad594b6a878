import { min, type Numbers, type Results } from 'hullproof/clause';
import { nearestHalf } from '../ch03-materials/nearest-half.js';

export function stiffenerMinimumThickness({ L }: Numbers<'L'>): Results {
  const t = 4.5 + 0.007 * min(L, 300);
  return { t, t_req: nearestHalf(t) };
}
