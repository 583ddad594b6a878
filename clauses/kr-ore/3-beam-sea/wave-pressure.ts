import { abs, atMost, max, min, PI, sin, sqrt } from 'hullproof/clause';
import type { Numbers, Results, Rule, Texts } from 'hullproof/clause';
import { f_beta, g, rho } from '../constants.js';

type Point = Numbers<'L' | 'T_SC' | 'C_W' | 'T_theta' | 'theta' | 'x' | 'y' | 'z' | 'B_x'> &
  Texts<'load_case'>;
type Wave = Texts<'wave'> & Numbers<'f_sign' | 'f_side'>;

const f_R = 0.85;
const f_FE = 1.0;

export function wavePressure(point: Point, { lookup }: Rule): Results {
  const { L, T_SC, C_W, T_theta, theta, load_case, x, y, z, B_x } = point;
  const { wave, f_sign, f_side } = lookup<Wave>('wave', { load_case });
  const side = y >= 0 === f_side > 0 ? 'weather' : 'lee';
  const wet = atMost(z, T_SC);
  const f_xL = min(max(x / L, 0), f_FE);
  const f_zT = min(z / T_SC, 1);
  const y_P = wet ? y : y >= 0 ? B_x / 2 : -B_x / 2;
  const f_yB = B_x > 0 ? min(abs(2 * y_P) / B_x, 1) : 0;

  const keys = { wave, side, f_xL, f_FE };
  const { k_a_WL } = lookup<Numbers<'k_a_WL'>>('amplitude-waterline', keys);
  const { k_p_WL } = lookup<Numbers<'k_p_WL'>>('phase-waterline', keys);
  const { k_a_CL } = lookup<Numbers<'k_a_CL'>>('amplitude-centreline', keys);
  const { k_p_CL } = lookup<Numbers<'k_p_CL'>>('phase-centreline', keys);
  const { f_nl } = lookup<Numbers<'f_nl'>>('non-linear', keys);
  const k_a = k_a_WL * f_yB + k_a_CL * (1 - f_yB);
  const k_p = k_p_WL * f_yB + k_p_CL * (1 - f_yB);

  const lambda = wave === 'BSR' ? (g / (2 * PI)) * T_theta ** 2 : 0.5 * L;
  const C_lambda = C_W * sqrt((L + lambda - 125) / L);
  const f_yz = side === 'weather' ? 10 * f_zT + 8.5 * f_yB + 0.1 : -1.3 * f_zT - 4 * f_yB + 0.1;
  const P_BSR =
    f_beta * f_R * k_a * k_p * (9 * f_side * y_P * sin(theta) + (-0.95 * f_yB - 2 * f_zT - 0.2) * C_lambda);
  const P_BSP = 1.25 * f_beta * f_R * f_nl * k_a * k_p * f_yz * C_lambda;
  const P_LC = f_sign * (wave === 'BSR' ? P_BSR : P_BSP);

  const P_W_WL = max(P_LC, 0);
  const h_W = P_W_WL / (rho * g);
  const rise = rho * g * (z - T_SC);
  const P_W = wet ? max(P_LC, rise) : atMost(z, h_W + T_SC) ? P_W_WL - rise : 0;

  const place = { ...keys, f_sign, f_side, f_zT, y_P, f_yB };
  const factors = { g, rho, f_beta, f_R, k_a_WL, k_p_WL, k_a_CL, k_p_CL, f_nl, k_a, k_p, f_yz };
  return { ...place, ...factors, lambda, C_lambda, P_BSR, P_BSP, P_LC, P_W_WL, h_W, P_W };
}
