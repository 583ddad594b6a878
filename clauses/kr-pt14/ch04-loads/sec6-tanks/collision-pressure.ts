import { max, type Numbers, type Results } from 'hullproof/clause';

export function collisionPressure({
  rho,
  x_aft,
  x_fwd,
  x,
}: Numbers<'rho' | 'x_aft' | 'x_fwd' | 'x'>): Results {
  const [a_fwd, a_aft] = [0.5 * 9.81, 0.25 * 9.81];
  return { a_fwd, a_aft, P_col: rho * max(a_fwd * (x - x_aft), a_aft * (x_fwd - x)) };
}
