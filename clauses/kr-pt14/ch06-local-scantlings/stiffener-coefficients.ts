import type { Results, Rule, Texts } from 'hullproof/clause';

export function stiffenerCoefficients(
  { criteria, direction }: Texts<'criteria' | 'direction'>,
  { lookup }: Rule,
): Results {
  return lookup('coefficients', { criteria, direction });
}
