import { cos, type Numbers, type Results } from 'hullproof/clause';

type Frame = Numbers<'P' | 'S' | 'l_s' | 'h_0' | 'sigma_y' | 'theta_s'>;

export function bowFlareFrame({ P, S, l_s, h_0, sigma_y, theta_s }: Frame): Results {
  return {
    t_w_req: (648 * P * S * l_s) / (h_0 * sigma_y * cos(theta_s)),
    Z_p_req: ((P * S * l_s ** 2) / (16 * sigma_y * cos(theta_s))) * 1000,
  };
}
