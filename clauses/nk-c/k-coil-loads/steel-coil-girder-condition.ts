import type { Results, Rule, Texts } from 'hullproof/clause';

export function steelCoilGirderCondition({ surface }: Texts<'surface'>, { lookup }: Rule): Results {
  return { location: surface, ...lookup<Texts<'condition'>>('conditions', { surface }) };
}
