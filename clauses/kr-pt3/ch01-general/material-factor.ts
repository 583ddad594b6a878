import type { Numbers, Results, Rule, Texts } from 'hullproof/clause';

export function materialFactor({ grade }: Texts<'grade'>, { lookup }: Rule): Results {
  const { K, R_eH } = lookup<Numbers<'K' | 'R_eH'>>('steels', { grade });
  return { K, R_eH, sigma_y: R_eH };
}
