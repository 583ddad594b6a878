import { above, sqrt, type Numbers, type Results } from 'hullproof/clause';

export function rackingStress({
  sigma_1,
  sigma_2,
  tau,
  K,
}: Numbers<'sigma_1' | 'sigma_2' | 'tau' | 'K'>): Results {
  const sigma_e = sqrt(sigma_1 ** 2 - sigma_1 * sigma_2 + sigma_2 ** 2 + 3 * tau ** 2);
  const sigma_allow = 0.94 * (235 / K);
  return { sigma_e, sigma_allow, screening: above(sigma_e, 0.95 * sigma_allow) ? 'refine' : 'clear' };
}
