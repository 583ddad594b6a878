import type { Numbers, Results } from 'hullproof/clause';

export function designTemperature({ PST }: Numbers<'PST'>): Results {
  return { t_D_max: PST + 13 };
}
