import { atLeast, atMost, type Numbers, type Results, type Rule, type Texts } from 'hullproof/clause';

type HotSpot = Texts<'detail'> & Numbers<'D' | 'eta' | 'z' | 'T_SC'>;

export function fatigueCriterion({ D, eta, detail, z, T_SC }: HotSpot, { since }: Rule): Results {
  if (!since('2025-06-26')) return { D_eff: eta * D };
  const eta_l = detail === 'side-longitudinal' && atLeast(z, 0.3 * T_SC) && atMost(z, T_SC) ? 1.44 : 1;
  return { eta_l, D_eff: eta * eta_l ** 3 * D };
}
