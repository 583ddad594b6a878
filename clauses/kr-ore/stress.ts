import { sqrt, type Numbers, type Rule, type Texts } from 'hullproof/clause';
import { AMENDED } from './constants.js';

export type Steel = Numbers<'K'> & Texts<'direction' | 'beam_sea'>;
export type Stresses = Numbers<'sigma_x' | 'sigma_y' | 'tau'>;

export function yieldLimit(
  { K, direction, beam_sea }: Steel,
  { since }: Rule,
): Numbers<'eta' | 'sigma_yield'> {
  const eta = direction === 'longitudinal' || (since(AMENDED) && beam_sea === 'true') ? 0.9 : 0.72;
  return { eta, sigma_yield: 235 / K };
}

export function equivalentStress({ sigma_x, sigma_y, tau }: Stresses): number {
  return sqrt(sigma_x ** 2 + sigma_y ** 2 - sigma_x * sigma_y + 3 * tau ** 2);
}
