import {
  abs,
  above,
  max,
  PI,
  sqrt,
  type Numbers,
  type Results,
  type Rule,
  type Texts,
} from 'hullproof/clause';
import { E } from '../member.js';

type Load = Texts<'combination' | 'failure' | 'ends'> &
  Numbers<'M' | 'Q' | 'I_y' | 'z_n' | 'z_foot' | 'q_v' | 't_shear' | 'P'>;
type Section = Numbers<'s' | 'l' | 't_p' | 'b_eff1' | 'A_s' | 'I' | 'F_E' | 'c_f' | 'tau_0'>;

export function stiffenerBuckling(member: Load & Section, { lookup }: Rule): Results {
  const { M, Q, I_y, z_n, z_foot, q_v, t_shear, P, s, l, t_p, b_eff1, A_s, I, F_E, c_f, tau_0 } = member;
  const { f_sigma, f_tau } = lookup<Numbers<'f_sigma' | 'f_tau'>>('combinations', member);
  const { C_i, Z, R, sigma_t } = lookup<Numbers<'C_i' | 'Z' | 'R' | 'sigma_t'>>('failures', member);
  const { n_M, n_w } = lookup<Numbers<'n_M' | 'n_w'>>('ends', member);
  const span = 1000 * l;
  const sigma_x = f_sigma * max((M * (z_n - z_foot)) / I_y / 1e3, 0);
  const tau = (f_tau * abs(Q * q_v)) / t_shear;
  const sigma_a = (sigma_x * (s * t_p + A_s)) / (b_eff1 * t_p + A_s);
  const M_1 = (C_i * P * s * span ** 2) / n_M / 1e3;
  const w_0 = span / 1e3;
  const w = max(w_0 + (C_i * n_w * P * s * span ** 4) / (384 * E * I) / 1e7, 0);
  const [R_0, G] = [R - sigma_t - M_1 / Z / 1e3, (F_E * w) / Z / 1e3];
  const p_1 = sigma_x * (t_p / s + A_s / s ** 2) * ((PI * s) / span) ** 2;
  const [p_2, q] = [p_1 + (sqrt(2) * t_p * tau) / s, (sqrt(2) * t_p * tau_0) / s];
  const [a_1, a_2] = [R_0 * c_f, R_0 * (c_f + q) + G * q];
  const limitState = (a: number, p: number, borne: number): [k: number, eta: number] => {
    const k = sigma_a * (c_f + borne) + (R_0 + G) * p;
    return [k, (k + sqrt(abs(k ** 2 - 4 * a * sigma_a * p))) / (2 * a)];
  };
  const [[k_1, eta_1], [k_2, eta_2]] = [limitState(a_1, p_1, 0), limitState(a_2, p_2, q)];
  return {
    ...{ E, f_sigma, f_tau, C_i, Z, R, sigma_t, n_M, n_w, sigma_x, tau, sigma_a, M_1, w_0, w, R_0, G },
    ...{ p_1, p_2, q, a_1, k_1, eta_1, a_2, k_2, eta_2 },
    eta: above(R_0, 0.01 * R) ? max(eta_1, eta_2) : 1 + (sigma_a + abs(R_0)) / R,
  };
}
