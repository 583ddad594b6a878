import { PI, sqrt, type Numbers, type Results, type Texts } from 'hullproof/clause';

type Inputs = Numbers<'L' | 'B' | 'C_B' | 'T_LC' | 'k_r' | 'GM' | 'f_ps'> & Texts<'bilge_keel'>;

export function shipMotions(inputs: Inputs): Results {
  const { L, B, C_B, T_LC, k_r, GM, f_ps, bilge_keel } = inputs;
  const [g, f_R] = [9.81, 0.85];
  const f_BK = bilge_keel === 'true' ? 1 : 1.2;
  const T_theta = (2.3 * PI * k_r) / sqrt(g * GM);
  const theta = (9000 * (1.25 - 0.025 * T_theta) * f_ps * f_BK) / ((B + 75) * PI);
  const T_phi = sqrt((2 * PI * L) / g);
  const phi = 1350 * f_R * f_ps * L ** -0.94 * (1 + (15 / sqrt(g * L)) ** 1.6);
  const a_0 = (1.31 - 0.43 * C_B) * (4.2 / sqrt(L) + 16 / L - 150 / L ** 2);
  const a_heave = f_R * f_ps * a_0 * g;
  const a_roll = theta * (PI / 180) * ((2 * PI) / T_theta) ** 2;
  const a_pitch = (3.1 / sqrt(g * L) + 1.4) * phi * (PI / 180) * ((2 * PI) / T_phi) ** 2;
  const motions = { f_R, f_BK, T_theta, theta, T_phi, phi, R: (0.35 * B + 1.4 * T_LC) / 2 };
  return { ...motions, a_0, a_surge: 0.32 * a_heave, a_sway: 0.56 * a_heave, a_heave, a_roll, a_pitch };
}
