import { cos, type Numbers, type Results } from 'hullproof/clause';

type Girder = Numbers<'P' | 'S_G' | 'l_G' | 'h_0' | 'sigma_y' | 'theta_G'>;

export function bowFlareGirder({ P, S_G, l_G, h_0, sigma_y, theta_G }: Girder): Results {
  return {
    t_w_req: (433 * P * S_G * l_G) / (h_0 * sigma_y * cos(theta_G)),
    Z_G_req: ((P * S_G * l_G ** 2) / (24 * sigma_y * cos(theta_G))) * 1000,
  };
}
