import type { Results, Rule, Texts } from 'hullproof/clause';

export function thicknessExponent({ joint, treated }: Texts<'joint' | 'treated'>, { lookup }: Rule): Results {
  return lookup('exponent', { joint, treated });
}
