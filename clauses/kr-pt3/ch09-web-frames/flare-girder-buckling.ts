import { cos, max, min, sqrt, type Numbers, type Results, type Rule } from 'hullproof/clause';

type Girder = Numbers<
  'P' | 'S_G' | 'l' | 'l_G' | 'theta_G' | 'sigma_y' | 't_w_off' | 'S_w' | 'a_G' | 'd_e' | 't_e' | 'A_f'
>;

const E = 2.06e5;

export function flareGirderBuckling(girder: Girder, rule: Rule): Results {
  return { E, ...compression(girder), ...shear(girder, rule), ...bending(girder, rule) };
}

function critical(elastic: number, yielding: number): number {
  return elastic <= yielding / 2 ? elastic : yielding * (1 - yielding / (4 * elastic));
}

function compression({ P, S_G, theta_G, sigma_y, t_w_off, t_e, S_w }: Girder): Results {
  const sigma_a = (0.5 * P * S_G) / (t_w_off * cos(theta_G));
  const sigma_ae = 3.6 * E * (min(t_w_off, t_e) / S_w) ** 2;
  return { sigma_a, sigma_ae, sigma_ac: critical(sigma_ae, sigma_y) };
}

function shear({ P, S_G, l, theta_G, sigma_y, a_G, d_e, t_e }: Girder, { lookup }: Rule): Results {
  const r_s = min(max(a_G / d_e, 0.3), 1.4);
  const { k_s } = lookup<Numbers<'k_s'>>('shear', { r_s });
  const tau = (250 * P * S_G * l) / (d_e * t_e * cos(theta_G));
  const tau_F = sigma_y / sqrt(3);
  const tau_e = 0.9 * k_s * E * (t_e / d_e) ** 2;
  return { r_s, k_s, tau, tau_F, tau_e, tau_c: critical(tau_e, tau_F) };
}

function bending({ P, S_G, l_G, theta_G, sigma_y, a_G, d_e, t_e, A_f }: Girder, { lookup }: Rule): Results {
  const r_b = min(max(a_G / d_e, 0.5), 0.9);
  const { k_b } = lookup<Numbers<'k_b'>>('bending', { r_b });
  const Z_e = 0.1 * A_f * d_e + (d_e ** 2 * t_e) / 3000;
  const sigma_b = ((P * S_G * l_G ** 2) / (24 * Z_e * cos(theta_G))) * 1000;
  const sigma_be = 0.9 * k_b * E * (t_e / d_e) ** 2;
  return { r_b, k_b, Z_e, sigma_b, sigma_be, sigma_bc: critical(sigma_be, sigma_y) };
}
