import type { Numbers, Results, Rule } from 'hullproof/clause';
import { equivalentStress, yieldLimit, type Steel, type Stresses } from '../stress.js';

export function fineMeshStress(element: Steel & Stresses & Numbers<'l_el'>, rule: Rule): Results {
  const { eta_local } = rule.lookup<Numbers<'eta_local'>>('size', { l_el: element.l_el });
  const { eta, sigma_yield } = yieldLimit(element, rule);
  const sigma_allow = eta * eta_local * sigma_yield;
  return { eta_local, eta, sigma_yield, sigma_allow, sigma_act: equivalentStress(element) };
}
