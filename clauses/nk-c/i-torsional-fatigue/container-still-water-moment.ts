import type { Numbers, Results } from 'hullproof/clause';

export function containerStillWaterMoment({ M_SV_max }: Numbers<'M_SV_max'>): Results {
  const C_F_SV = 0.8;
  return { C_F_SV, M_SV: C_F_SV * M_SV_max };
}
