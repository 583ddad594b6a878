import type { Numbers, Results, Rule } from 'hullproof/clause';

export function backFillet({ t }: Numbers<'t'>, { lookup }: Rule): Results {
  return lookup('sizes', { t });
}
