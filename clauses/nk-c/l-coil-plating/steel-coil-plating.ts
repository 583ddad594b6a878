import { sqrt, type Numbers, type Results } from 'hullproof/clause';

export function steelCoilPlating({
  K_1,
  F_SC,
  C_a,
  sigma_Y,
}: Numbers<'K_1' | 'F_SC' | 'C_a' | 'sigma_Y'>): Results {
  return { t_req: K_1 * sqrt((F_SC / (C_a * sigma_Y)) * 1e3) };
}
