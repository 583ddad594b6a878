import { abs, atMost, max, type Numbers, type Results, type Texts } from 'hullproof/clause';

type Inputs = Numbers<
  | 'B'
  | 'I_y'
  | 'I_z'
  | 'z_n'
  | 'y'
  | 'z'
  | 'k'
  | 'z_D'
  | 'z_T'
  | 'y_T'
  | 'sigma_st'
  | 'sigma_wt'
  | 'C_st'
  | 'f_wt'
  | 'M_hog'
  | 'M_sag'
  | 'M_wh_LC'
> &
  Texts<'loading'>;

export function hullGirderNormalStress(inputs: Inputs): Results {
  const {
    B,
    I_y,
    I_z,
    z_n,
    y,
    z,
    k,
    z_D,
    z_T,
    y_T,
    sigma_st,
    sigma_wt,
    C_st,
    f_wt,
    M_hog,
    M_sag,
    M_wh_LC,
    loading,
  } = inputs;
  const atSea = loading !== 'static';
  const V_D = max((z_T - z_n) * (0.9 + (0.2 * y_T) / B), z_D - z_n);
  const h = atMost(z, z_D) ? z - z_n : V_D;
  const sigma_0 = atSea ? (-M_wh_LC * y) / (1000 * I_z) + C_st * sigma_st + f_wt * sigma_wt : 0;
  const sigma_hog = (M_hog * h) / (1000 * I_y) + sigma_0;
  const sigma_sag = (M_sag * h) / (1000 * I_y) + sigma_0;
  const sigma_L = max(abs(sigma_hog), abs(sigma_sag));
  return { V_D, h, sigma_0, sigma_hog, sigma_sag, sigma_L, sigma_perm: atSea ? 235 / (1.24 * k) : 143 / k };
}
