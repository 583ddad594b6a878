import type { Results, Rule, Texts } from 'hullproof/clause';

export function snipedEndLocation({ zone }: Texts<'zone'>, { lookup }: Rule): Results {
  return lookup('places', { zone });
}
