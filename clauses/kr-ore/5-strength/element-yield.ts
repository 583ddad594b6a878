import type { Results, Rule } from 'hullproof/clause';
import { equivalentStress, yieldLimit, type Steel, type Stresses } from '../stress.js';

export function elementYield(element: Steel & Stresses, rule: Rule): Results {
  const { eta, sigma_yield } = yieldLimit(element, rule);
  return { eta, sigma_yield, sigma_allow: eta * sigma_yield, sigma_act: equivalentStress(element) };
}
