import type { Numbers, Results } from 'hullproof/clause';

export function fineMeshSelection({ sigma_act, sigma_allow }: Numbers<'sigma_act' | 'sigma_allow'>): Results {
  return { u: sigma_act / sigma_allow };
}
