import type { Results, Rule, Texts } from 'hullproof/clause';

export function bucklingUtilisation(
  { component, combination }: Texts<'component' | 'combination'>,
  { lookup }: Rule,
): Results {
  return lookup('allowable', { component, combination });
}
