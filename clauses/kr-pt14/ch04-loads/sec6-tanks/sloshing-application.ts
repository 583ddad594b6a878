import { above, type Numbers, type Results, type Texts } from 'hullproof/clause';

export function sloshingApplication({
  volume,
  tank,
  in_hold_region,
}: Numbers<'volume'> & Texts<'tank' | 'in_hold_region'>): Results {
  return { sloshes: String(tank === 'ballast' ? in_hold_region === 'false' : above(volume, 100)) };
}
