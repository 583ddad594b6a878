import type { Results, Rule, Texts } from 'hullproof/clause';

export function psmCoefficient({ criteria }: Texts<'criteria'>, { lookup }: Rule): Results {
  return lookup('coefficient', { criteria });
}
