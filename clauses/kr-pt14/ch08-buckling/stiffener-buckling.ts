import { below, max, min, PI, type Numbers, type Results, type Texts } from 'hullproof/clause';
import { allowableUtilisation } from './plate-buckling.js';
import { root } from './root.js';
import { E, NU } from './steel.js';

type Inputs = Numbers<'R_eH' | 'R_p' | 't_p' | 's' | 'l' | 'sigma_x' | 'sigma_y' | 'P' | 'f_sigma' | 'S'> &
  Numbers<
    'b_eff1' | 'A_s' | 'I_eff' | 'Z_SI' | 'Z_PI' | 'w_na' | 'sigma_ET' | 'sigma_w0' | 'eta_GEB' | 'C_sl'
  > &
  Texts<'drawn' | 'criteria' | 'support'>;

const LEAST_MULTIPLIER = 0.01;
const GREATEST_MULTIPLIER = 1000;

export function stiffenerBuckling(inputs: Inputs): Results {
  const { R_eH, R_p, t_p, s, l, sigma_x, sigma_y, P, f_sigma, S, criteria, support } = inputs;
  const { b_eff1, A_s, I_eff, Z_SI, Z_PI, w_na, sigma_ET, sigma_w0, eta_GEB, C_sl } = inputs;
  const sigma_n = f_sigma * (sigma_x > 0 && sigma_y > 0 ? max(sigma_x - NU * sigma_y, 0) : sigma_x);
  const sigma_a = (sigma_n * (s * t_p + A_s)) / (b_eff1 * t_p + A_s);
  const M_E = (PI / (1000 * l)) ** 2 * E * I_eff * 1e4 * C_sl * l;
  const M_1 = (1000 * P * s * l ** 2) / (support === 'continuous' ? 24 : support === 'one-sniped' ? 14.2 : 8);
  const M_2 = support === 'continuous' ? 0 : 1.2 * w_na * sigma_n * (s * t_p + A_s);
  const M_2_SI = inputs.drawn === 'true' ? 0 : M_2;

  const eta_ET = sigma_a > 0 ? sigma_a / sigma_ET : 0;
  const bowing = (gamma: number): number => (M_E * gamma * eta_GEB) / (1 - gamma * eta_GEB);
  const twisting = (gamma: number): number =>
    sigma_a > 0 ? (sigma_w0 * gamma * eta_ET) / (1 - gamma * eta_ET) : 0;
  const flange = (gamma: number): number =>
    (S / R_eH) * (gamma * sigma_a + (bowing(gamma) - M_1 - gamma * M_2_SI) / (1000 * Z_SI) + twisting(gamma));
  const plate = (gamma: number): number =>
    (S / R_p) * (gamma * sigma_a + (bowing(gamma) + M_1 + gamma * M_2) / (1000 * Z_PI));
  const gamma_c = multiplier(plate, eta_GEB, multiplier(flange, max(eta_GEB, eta_ET), GREATEST_MULTIPLIER));

  const fails = below(gamma_c, GREATEST_MULTIPLIER);
  const [U_SI, U_PI] = [flange(gamma_c), plate(gamma_c)];
  return {
    sigma_n,
    sigma_a,
    M_E,
    M_1,
    M_2,
    M_2_SI,
    gamma_c,
    M_0: bowing(gamma_c),
    sigma_w: twisting(gamma_c),
    U_SI,
    U_PI,
    U: fails ? max(U_SI, U_PI) : 0,
    eta: fails ? 1 / gamma_c : eta_GEB,
    I_p: (s * t_p ** 3) / 12e4,
    eta_all: allowableUtilisation(criteria),
  };
}

/**
 * Where `usage` reaches 1, if that is below `most`. It is convex, so it does so once, and it grows without bound
 * as the multiplier nears the inverse of `elastic`.
 */
function multiplier(usage: (gamma: number) => number, elastic: number, most: number): number {
  if (elastic < 1 && usage(1) <= 0) return most;
  const top = min((1 - 1e-5) / elastic, most);
  if (top <= LEAST_MULTIPLIER || usage(LEAST_MULTIPLIER) >= 1) return LEAST_MULTIPLIER;
  if (usage(top) <= 1) return top;
  // Taking out the pole leaves a smooth function, whose root is found in a few steps.
  return root((gamma) => (usage(gamma) - 1) * (1 - gamma * elastic), LEAST_MULTIPLIER, top);
}
