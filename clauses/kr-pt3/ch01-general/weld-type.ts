import type { Numbers, Results, Rule, Texts } from 'hullproof/clause';

export function weldType({ joint, t }: Texts<'joint'> & Numbers<'t'>, { lookup }: Rule): Results {
  return lookup<Results>('joints', { joint, t });
}
