import type { Results, Texts } from 'hullproof/clause';

export function collisionAcceleration({ tank_end }: Texts<'tank_end'>): Results {
  return { a_req: (tank_end === 'forward' ? 0.5 : 0.25) * 9.81 };
}
