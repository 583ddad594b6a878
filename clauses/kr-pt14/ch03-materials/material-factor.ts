import type { Results, Rule, Texts } from 'hullproof/clause';

export function materialFactor(
  { grade, fatigue_assessed }: Texts<'grade' | 'fatigue_assessed'>,
  { lookup }: Rule,
): Results {
  const { R_eH } = lookup('yield', { grade });
  return { R_eH, ...lookup('factor', { R_eH, fatigue_assessed }) };
}
