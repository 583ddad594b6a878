import { max, type Numbers, type Results } from 'hullproof/clause';
import { g, rho } from '../constants.js';

export function seaPressure({ T_SC, z, P_W }: Numbers<'T_SC' | 'z' | 'P_W'>): Results {
  const P_S = rho * g * max(T_SC - z, 0);
  return { P_S, P_ex: P_S + P_W };
}
