import type { Results, Rule, Texts } from 'hullproof/clause';

export function fatigueCorrosionModel({ analysis }: Texts<'analysis'>, { lookup }: Rule): Results {
  return lookup('model', { analysis });
}
