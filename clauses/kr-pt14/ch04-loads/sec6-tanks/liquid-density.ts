import { max, type Numbers, type Results, type Rule, type Texts } from 'hullproof/clause';

export function liquidDensity(
  { rho_L, tank, assessment }: Numbers<'rho_L'> & Texts<'tank' | 'assessment'>,
  { since, lookup }: Rule,
): Results {
  const { rho_min } = since('2022-07-01')
    ? lookup<Numbers<'rho_min'>>('least', { tank, assessment })
    : { rho_min: 1.025 };
  return { rho_min, rho: max(rho_L, rho_min) };
}
