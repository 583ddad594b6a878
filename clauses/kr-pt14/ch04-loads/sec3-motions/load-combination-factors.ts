import type { Numbers, Results, Rule, Texts } from 'hullproof/clause';

export function loadCombinationFactors(
  { f_T, load_case }: Numbers<'f_T'> & Texts<'load_case'>,
  { lookup }: Rule,
): Results {
  const keys = { f_T, ...lookup('waves', { load_case }), ...lookup('signs', { load_case }) };
  return {
    ...keys,
    ...lookup('girder', keys),
    ...lookup('lengthwise', keys),
    ...lookup('athwart', keys),
    ...lookup('vertical', keys),
  };
}
