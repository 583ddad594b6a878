import { sqrt, type Numbers, type Results } from 'hullproof/clause';

type Longitudinal = Numbers<'K_3' | 'F_SC' | 'l' | 'C_s' | 'sigma_Y' | 'd_shr'>;

export function steelCoilLongitudinal({ K_3, F_SC, l, C_s, sigma_Y, d_shr }: Longitudinal): Results {
  const tau_Y = sigma_Y / sqrt(3);
  return {
    tau_Y,
    Z_req: ((K_3 * F_SC * l) / (8 * C_s * sigma_Y)) * 1e3,
    t_w_req: ((0.5 * F_SC) / (d_shr * tau_Y)) * 1e3,
  };
}
