import { above, type Numbers } from 'hullproof/clause';

type Cycle = Numbers<'Delta_sigma' | 'sigma_peak' | 'sigma_Y'>;

export function equivalentStressRange({
  Delta_sigma,
  sigma_peak,
  sigma_Y,
}: Cycle): Numbers<'sigma_max' | 'Delta_sigma_eq'> {
  const sigma_max = above(Delta_sigma, 2 * sigma_Y) ? Delta_sigma / 2 : sigma_peak;
  return { sigma_max, Delta_sigma_eq: Delta_sigma ** (3 / 4) * sigma_max ** (1 / 4) };
}
