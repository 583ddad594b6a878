import { below, max, min, sqrt, type Numbers, type Results, type Texts } from 'hullproof/clause';
import { freeEdgeReduction, isMethodA } from './plate-reduction-x.js';
import { referenceStress } from './steel.js';

type Inputs = Numbers<'a' | 'b' | 't_p' | 'R_eH' | 'psi_y' | 'K_y'> & Texts<'edge' | 'peak' | 'method_off'>;

export function plateReductionY({ a, b, t_p, R_eH, psi_y, K_y, edge, peak, method_off }: Inputs): Results {
  const sigma_E = referenceStress(t_p, b);
  if (edge === 'free-short') {
    const psi_f = max(psi_y, -1);
    const K_0 = 1 + 0.425 * (b / a) ** 2;
    const eased =
      psi_f >= 0
        ? (4 * K_0) / (3 * psi_f + 1)
        : 4 * K_0 * (1 + psi_f) - 5 * psi_f * (1 - 3.42 * psi_f) * (b / a) ** 2;
    const K_free = peak === 'free' ? (K_0 * (3 - psi_f)) / 2 : eased;
    const lambda = sqrt(R_eH / (K_free * sigma_E));
    const C_free = freeEdgeReduction(lambda, method_off);
    return { sigma_E, psi_f, K_0, K_free, lambda, C_free, C_y: C_free };
  }
  const lambda = sqrt(R_eH / (K_y * sigma_E));
  const c = min(1.25 - 0.12 * psi_y, 1.25);
  const lambda_c = (c / 2) * (1 + sqrt(1 - 0.88 / c));
  const R = below(lambda, lambda_c) ? lambda * (1 - lambda / c) : 0.22;
  const c_1 = isMethodA(method_off) ? max(1 - b / a, 0) : 1;
  const F = c_1 * max(1 - (K_y / 0.91 - 1) / min(max(lambda ** 2 - 0.5, 1), 3), 0);
  const T = lambda + 14 / (15 * lambda) + 1 / 3;
  const H = max(lambda - (2 * lambda) / (c * (T + sqrt(T ** 2 - 4))), R);
  const C_y = c * (1 / lambda - (R + F ** 2 * (H - R)) / lambda ** 2);
  return { sigma_E, lambda, c, lambda_c, R, c_1, F, T, H, C_y };
}
