import type { Numbers, Results } from 'hullproof/clause';

export function containerFatigueLoads({ T_SC }: Numbers<'T_SC'>): Results {
  return { T_LC: 0.82 * T_SC };
}
