import type { Numbers, Results, Rule } from 'hullproof/clause';

export function sloshingFilling({ h_max }: Numbers<'h_max'>, { since }: Rule): Results {
  return { h_fill: (since('2022-07-01') ? 0.3 : 0.7) * h_max };
}
