import type { Numbers, Results } from 'hullproof/clause';

export function hullFormLimits({ L, B, D, T_SC }: Numbers<'L' | 'B' | 'D' | 'T_SC'>): Results {
  return { r_LB: L / B, r_BT: B / T_SC, r_BD: B / D };
}
