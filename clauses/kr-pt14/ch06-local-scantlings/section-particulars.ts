import type { Numbers, Results } from 'hullproof/clause';

export function sectionParticulars({
  B,
  T_SC,
  T_BAL,
  b_drawn,
}: Numbers<'B' | 'T_SC' | 'T_BAL' | 'b_drawn'>): Results {
  return { f_B_drawn: b_drawn / B, f_BAL: T_BAL / T_SC };
}
