import { sqrt, type Numbers, type Results, type Rule, type Texts } from 'hullproof/clause';

type Panel = Numbers<'sigma_y' | 'S' | 'l_p' | 't_b' | 'phi' | 's_fr' | 'd_o'> &
  Texts<'framing' | 'frame_type' | 'reinforced'>;

const E = 206000;

export function plateBuckling(
  { sigma_y, S, l_p, t_b, phi, s_fr, d_o, framing, frame_type, reinforced }: Panel,
  { lookup }: Rule,
): Results {
  const { C_fr } = lookup<Numbers<'C_fr'>>('frames', { frame_type });
  const C_e = s_fr > 0 ? C_fr : 1.3;
  const squareness = (S / l_p) ** 2;
  const k = (framing === 'longitudinal' ? 8.4 : 2.1 * C_e * (1 + squareness) ** 2) / (phi + 1.1);
  const k_t = 5.34 + 4 * squareness;
  const gamma_o = d_o > 0 && reinforced === 'false' ? (1 + d_o / (2 * S)) ** -2 : 1;
  const sigma_0 = 0.9 * gamma_o * E * (t_b / (1000 * S)) ** 2;
  const [sigma_E, tau_E, tau_y] = [k * sigma_0, k_t * sigma_0, sigma_y / sqrt(3)];
  return {
    ...{ E, C_fr, C_e, k, k_t, gamma_o, sigma_0, sigma_E, tau_E, tau_y },
    sigma_c: critical(sigma_E, sigma_y),
    tau_c: critical(tau_E, tau_y),
  };
}

function critical(elastic: number, yielding: number): number {
  return elastic <= yielding / 2 ? elastic : yielding * (1 - yielding / (4 * elastic));
}
