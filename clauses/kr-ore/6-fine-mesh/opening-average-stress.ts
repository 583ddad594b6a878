import type { Lists, Results, Rule } from 'hullproof/clause';
import { yieldLimit, type Steel } from '../stress.js';

export function openingAverageStress(corner: Steel & Partial<Lists<'A_i' | 'sigma_i'>>, rule: Rule): Results {
  const { A_i = [], sigma_i = [] } = corner;
  const { eta, sigma_yield } = yieldLimit(corner, rule);
  const force = A_i.reduce((sum, A, index) => sum + A * (sigma_i[index] ?? NaN), 0);
  const area = A_i.reduce((sum, A) => sum + A, 0);
  return { eta, sigma_yield, sigma_allow: eta * sigma_yield, sigma_act: force / area };
}
