import { atMost, max, min, sqrt, type Numbers, type Results, type Texts } from 'hullproof/clause';
import { referenceStress } from './steel.js';

type Inputs = Numbers<'a' | 'b' | 't_p' | 'R_eH' | 'psi_x' | 'F_long'> &
  Texts<'edge' | 'peak' | 'method_off'>;

export function freeEdgeReduction(lambda: number, method: string): number {
  return min(isMethodA(method) ? 0.75 / lambda : 1 / (lambda ** 2 + 0.51), 1);
}

export function isMethodA(method: string): boolean {
  return method === 'SP-A' || method === 'UP-A';
}

export function plateReductionX({ a, b, t_p, R_eH, psi_x, F_long, edge, peak, method_off }: Inputs): Results {
  const sigma_E = referenceStress(t_p, b);
  if (edge === 'free-long') {
    const psi_f = max(psi_x, -1);
    const K_0 = 0.425 + (b / a) ** 2;
    const eased =
      psi_f >= 0 ? (4 * K_0) / (3 * psi_f + 1) : 4 * K_0 * (1 + psi_f) - 5 * psi_f * (1 - 3.42 * psi_f);
    const K_free = peak === 'free' ? (K_0 * (3 - psi_f)) / 2 : eased;
    const lambda = sqrt(R_eH / (K_free * sigma_E));
    const C_free = freeEdgeReduction(lambda, method_off);
    return { sigma_E, psi_f, K_0, K_free, lambda, C_free, C_x: C_free };
  }
  const K_1 = F_long * supportedFactor(psi_x);
  const lambda = sqrt(R_eH / (K_1 * sigma_E));
  const c = min(1.25 - 0.12 * psi_x, 1.25);
  const lambda_c = (c / 2) * (1 + sqrt(1 - 0.88 / c));
  const C_x = atMost(lambda, lambda_c) ? 1 : c * (1 / lambda - 0.22 / lambda ** 2);
  return { sigma_E, K_1, lambda, c, lambda_c, C_x };
}

function supportedFactor(psi: number): number {
  if (psi >= 0) return 8.4 / (psi + 1.1);
  return atMost(psi, -1) ? 5.975 * (1 - psi) ** 2 : 7.63 - psi * (6.26 - 10 * psi);
}
