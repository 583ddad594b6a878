import type { Results, Rule, Texts } from 'hullproof/clause';

export function stiffenerEndFactors({ orientation }: Texts<'orientation'>, { lookup }: Rule): Results {
  return lookup('factors', { orientation });
}
