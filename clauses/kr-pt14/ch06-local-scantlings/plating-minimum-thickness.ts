import { min, sqrt, type Numbers, type Results, type Texts } from 'hullproof/clause';
import { nearestHalf } from '../ch03-materials/nearest-half.js';

export function platingMinimumThickness({
  L,
  k,
  tank,
  element,
  other_side,
}: Numbers<'L' | 'k'> & Texts<'tank' | 'element' | 'other_side'>): Results {
  const L_2 = min(L, 300);
  const size = L_2 * sqrt(k);
  const decks: Record<string, number> = {
    'machinery-inner-bottom': 6.1 + 0.024 * size,
    'inner-bottom': 4 + 0.028 * size,
    deck: 3.7 + 0.019 * size,
  };
  const c_b = [tank, other_side].includes('ballast') ? 0.016 : 0.01;
  const t = decks[element] ?? 4.5 + c_b * size;
  return { L_2, c_b, t, t_req: nearestHalf(t) };
}
