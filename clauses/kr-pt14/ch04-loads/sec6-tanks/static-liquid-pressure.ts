import { max, type Numbers, type Results, type Rule, type Texts } from 'hullproof/clause';

export function staticLiquidPressure(
  {
    rho,
    z_top,
    P_PV,
    z,
    tank,
    assessment,
  }: Numbers<'rho' | 'z_top' | 'P_PV' | 'z'> & Texts<'tank' | 'assessment'>,
  { since }: Rule,
): Results {
  const P_head = 9.81 * rho * (z_top - z);
  const valved = tank === 'lng-fuel' || (since('2025-07-01') && P_PV > 0);
  if (!since('2022-07-01') || !valved || assessment === 'fatigue') return { P_0: 0, P_ls: P_head };
  const P_0 = since('2025-07-01') ? max(P_PV, 25) : P_PV;
  return { P_0, P_ls: P_head + P_0 };
}
