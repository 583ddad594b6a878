import type { Results, Rule } from 'hullproof/clause';

export function lngLoadingConditions(inputs: Results, { lookup }: Rule): Results {
  return lookup('conditions', inputs);
}
