import type { Numbers, Results } from 'hullproof/clause';

type Containment = Numbers<'rho_adj' | 'V_C' | 'filling' | 'rho_d'>;

export function lngEffectiveDensity({ rho_adj, V_C, filling, rho_d }: Containment): Results {
  const M_max = (filling / 100) * rho_d * V_C;
  const M_100 = 0.5 * V_C;
  return { M_max, M_100, rho_eff: (rho_adj * M_max) / M_100 };
}
