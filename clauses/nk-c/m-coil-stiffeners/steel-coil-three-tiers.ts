import { max, sin, sqrt, type Numbers, type Results } from 'hullproof/clause';

type Loads = Numbers<'F_SC' | 'W_SC' | 'n_4' | 'theta' | 'a_1' | 'a_3'>;
type Frame = Numbers<'l_f' | 'sigma_Y' | 'd_shr'>;

export function steelCoilThreeTiers(inputs: Loads & Frame): Results {
  const { F_SC, W_SC, n_4, theta, a_1, a_3, l_f, sigma_Y, d_shr } = inputs;
  const F_3 = 2.0 * (W_SC / n_4) * 9.81 * sin(theta);
  const [b_1, b_3] = [l_f - a_1, l_f - a_3];
  const M_A = (F_SC * a_1 * b_1 ** 2 + F_3 * a_3 * b_3 ** 2) / l_f ** 2;
  const M_B = (F_SC * a_1 ** 2 * b_1 + F_3 * a_3 ** 2 * b_3) / l_f ** 2;
  const Q_A = (F_SC * b_1 + F_3 * b_3 + M_A - M_B) / l_f;
  const Q_B = F_SC + F_3 - Q_A;
  const tau_Y = sigma_Y / sqrt(3);
  const Z_req = (max(M_A, M_B) / sigma_Y) * 1e3;
  const t_w_req = (max(Q_A, Q_B) / (d_shr * tau_Y)) * 1e3;
  return { F_3, b_1, b_3, M_A, M_B, Q_A, Q_B, tau_Y, Z_req, t_w_req };
}
