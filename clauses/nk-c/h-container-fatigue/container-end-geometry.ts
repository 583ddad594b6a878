import type { Numbers, Results } from 'hullproof/clause';

export function containerEndGeometry({ T_SC }: Numbers<'T_SC'>): Results {
  return { z_low: 0.82 * T_SC };
}
