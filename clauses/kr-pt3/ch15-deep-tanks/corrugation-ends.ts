import type { Results, Rule, Texts } from 'hullproof/clause';

export function corrugationEnds({ foot, head }: Texts<'foot' | 'head'>, { lookup }: Rule): Results {
  return lookup('ends', { foot, head });
}
