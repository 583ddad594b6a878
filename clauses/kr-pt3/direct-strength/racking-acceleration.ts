import { max, min, PI, sin, sqrt, type Numbers, type Results } from 'hullproof/clause';

const g = 9.81;

export function rackingAcceleration({ L, B, D_c, z }: Numbers<'L' | 'B' | 'D_c' | 'z'>): Results {
  const f_sec = max(B, D_c) / min(B, D_c);
  const k_r = 0.42 * B;
  const GM = 0.05 * f_sec * B;
  const T_theta = (2.3 * PI * k_r) / sqrt(g * GM);
  const theta = (12150 * (1.25 - 0.025 * T_theta)) / (f_sec * (B + 75) * PI);
  const a_0 = (1.58 - 0.244 * f_sec) * (2.4 / sqrt(L) + 34 / L + 600 / L ** 2);
  const a_sway = 0.45 * a_0 * g;
  const a_roll = (1.72 / f_sec) * theta * (PI / 180) * ((2 * PI) / T_theta) ** 2;
  const a_y = sqrt(a_sway ** 2 + (g * sin(theta) + a_roll * (z - (0.41 * D_c) / f_sec)) ** 2);
  return { g, f_sec, k_r, GM, T_theta, theta, a_0, a_sway, a_roll, a_y };
}
