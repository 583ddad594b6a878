import type { Results, Rule, Texts } from 'hullproof/clause';

export function loadCombinationFactors({ load_case }: Texts<'load_case'>, { lookup }: Rule): Results {
  return { ...lookup('girder', { load_case }), ...lookup('motion', { load_case }) };
}
