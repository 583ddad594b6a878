import { sqrt, type Numbers, type Results } from 'hullproof/clause';

export function bowFlarePlating({
  S,
  S_long,
  P,
  sigma_y,
}: Numbers<'S' | 'S_long' | 'P' | 'sigma_y'>): Results {
  const eta = S_long / S;
  const psi = (3 * eta ** 2 - 2 * sqrt(1 + 3 * eta ** 2) + 2) / (12 * eta ** 2);
  return { eta, psi, t_req: S * sqrt(((psi * P) / sigma_y) * 1000) };
}
