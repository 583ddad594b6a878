import { atMost, type Numbers, type Results } from 'hullproof/clause';
import { f_beta } from '../constants.js';

type Point = Numbers<
  'x' | 'y' | 'z' | 'x_G' | 'y_G' | 'h_DB' | 'gamma' | 'h_C' | 'K_C' | 'a_X' | 'a_Y' | 'a_Z' | 'w'
>;

export function dynamicOrePressure(point: Point): Results {
  const { x, y, z, x_G, y_G, h_DB, gamma, h_C, K_C, a_X, a_Y, a_Z, w } = point;
  const z_C = h_DB + h_C;
  const P_bd = atMost(z, z_C)
    ? f_beta * gamma * (0.25 * a_X * (x_G - x) + 0.25 * a_Y * (y_G - y) + K_C * a_Z * (z_C - z))
    : 0;
  return { f_beta, z_C, P_bd, P_in: w + P_bd };
}
