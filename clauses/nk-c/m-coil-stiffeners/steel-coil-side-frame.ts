import { sqrt, type Numbers, type Results } from 'hullproof/clause';

type Frame = Numbers<'F_SC' | 'l_bdg' | 'sigma_Y' | 'd_shr'>;

export function steelCoilSideFrame({ F_SC, l_bdg, sigma_Y, d_shr }: Frame): Results {
  const tau_Y = sigma_Y / sqrt(3);
  return {
    tau_Y,
    Z_req: 1.2 * ((F_SC * l_bdg) / (8 * sigma_Y)) * 1e3,
    t_w_req: 2.0 * ((0.5 * F_SC) / (d_shr * tau_Y)) * 1e3,
  };
}
