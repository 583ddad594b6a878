import { max, type Numbers, type Results } from 'hullproof/clause';

type Containment = Numbers<'rho_c' | 'rho_CCS' | 'V_C' | 'V_Hull'>;

export function lngDensity({ rho_c, rho_CCS, V_C, V_Hull }: Containment): Results {
  return { rho_adj: (max(rho_c, 0.5) * V_C) / V_Hull + (rho_CCS * (V_Hull - V_C)) / V_Hull };
}
