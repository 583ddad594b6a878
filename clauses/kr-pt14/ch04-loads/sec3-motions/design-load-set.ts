import type { Results, Rule, Texts } from 'hullproof/clause';

export function designLoadSet({ load_set }: Texts<'load_set'>, { lookup }: Rule): Results {
  return lookup('sets', { load_set });
}
