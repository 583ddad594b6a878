import { min, PI, sqrt, type Numbers, type Results, type Texts } from 'hullproof/clause';
import { g } from '../constants.js';

type Ship = Numbers<'L' | 'B' | 'D' | 'T_SC' | 'C_B' | 'k_r' | 'GM'> & Texts<'bilge_keel'>;

export function shipMotions({ L, B, D, T_SC, C_B, bilge_keel, k_r, GM }: Ship): Results {
  const f_BK = bilge_keel === 'true' ? 1.0 : 1.2;
  const T_theta = (2.3 * PI * k_r) / sqrt(g * GM);
  const theta = (9000 * (1.25 - 0.025 * T_theta) * f_BK) / ((B + 75) * PI);
  const T_phi = sqrt((2.6 * PI * L) / g);
  const phi = 1350 * L ** -0.94 * (1 + 3.0 / sqrt(g * L));
  const a_0 = (1.58 - 0.47 * C_B) * (2.4 / sqrt(L) + 34 / L - 600 / L ** 2);
  return {
    g,
    f_BK,
    T_theta,
    theta,
    T_phi,
    phi,
    a_0,
    R: min(D / 4 + T_SC / 2, D / 2),
    a_surge: 0.25 * a_0 * g,
    a_sway: 0.55 * a_0 * g,
    a_heave: a_0 * g,
    a_pitch: 1.5 * phi * (PI / 180) * ((2 * PI) / T_phi) ** 2,
    a_roll: theta * (PI / 180) * ((2 * PI) / T_theta) ** 2,
  };
}
