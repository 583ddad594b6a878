import { atMost, sqrt, tan, type Numbers, type Results } from 'hullproof/clause';
import { f_beta } from '../constants.js';

type Point = Numbers<'z' | 'beta' | 'h_DB' | 'gamma' | 'h_C' | 'K_C' | 'a_X' | 'a_Y' | 'a_Z' | 'w_sh'>;

export function dynamicOreShear({ z, beta, h_DB, gamma, h_C, K_C, a_X, a_Y, a_Z, w_sh }: Point): Results {
  const sloping = beta > 0;
  const z_C = h_DB + h_C;
  const P_bs_d = sloping && atMost(z, z_C) ? (f_beta * gamma * a_Z * (1 - K_C) * (z_C - z)) / tan(beta) : 0;
  const P_bs_s = sloping ? w_sh : 0;
  const P_bs = P_bs_s + P_bs_d;
  const P_bs_dx = sloping ? 0 : -0.75 * f_beta * gamma * a_X * h_C;
  const P_bs_dy = sloping ? 0 : -0.75 * f_beta * gamma * a_Y * h_C;
  const P_t = sqrt(P_bs ** 2 + P_bs_dx ** 2 + P_bs_dy ** 2);
  return { f_beta, z_C, P_bs_d, P_bs_s, P_bs, P_bs_dx, P_bs_dy, P_t };
}
