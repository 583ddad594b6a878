import type { Results, Rule, Texts } from 'hullproof/clause';

export function boundaryLoadSet(
  { scenario, other_side, element, loaded }: Texts<'scenario' | 'other_side' | 'element' | 'loaded'>,
  { lookup }: Rule,
): Results {
  const row = lookup('criteria', { scenario });
  if (scenario !== 'flooded') return { ...row, considered: loaded, chi: 1 };
  const floods = !['ballast', 'oil', 'fresh-water', 'atmosphere', 'sea'].includes(other_side);
  return { ...row, considered: String(floods), chi: element === 'collision-bulkhead' ? 0.95 : 1.15 };
}
