import { max, type Numbers, type Results } from 'hullproof/clause';

export function rudderTrunkStress({ K, R_eH }: Numbers<'K' | 'R_eH'>): Results {
  return { sigma_perm: 80 / max(K, 0.7), sigma_eq_perm: 0.35 * R_eH };
}
