import { abs, type Numbers, type Results, type Texts } from 'hullproof/clause';

type Inputs = Numbers<'I_y' | 'I_z' | 'z_n' | 'M_sw_hog' | 'M_sw_sag' | 'M_v1' | 'M_v2' | 'M_h1'> &
  Numbers<'y_flange' | 'z_flange' | 'c_P' | 'K_a' | 'K_b'> &
  Numbers<`P_${'sea' | 'in' | 'cl'}_${'s' | '1' | '2'}`> &
  Texts<'hogging' | 'on_centreline'>;

export function longitudinalHotSpot(inputs: Inputs): Results {
  const { I_y, I_z, z_n, M_sw_hog, M_sw_sag, M_v1, M_v2, M_h1, y_flange, z_flange, c_P, K_a, K_b } = inputs;
  const pressureIn = (part: 's' | '1' | '2'): number =>
    inputs.on_centreline === 'true'
      ? inputs[`P_cl_${part}`]
      : inputs[`P_in_${part}`] - inputs[`P_sea_${part}`];
  const [P_s, P_1, P_2] = [pressureIn('s'), pressureIn('1'), pressureIn('2')];
  const stress = (moment: number, horizontal: number, pressure: number): number =>
    (0.95 * K_a * ((moment * (z_flange - z_n)) / I_y - horizontal)) / 1000 + K_b * c_P * pressure;
  const horizontal = (M_h1 * y_flange) / I_z;
  const M_sw = inputs.hogging === 'greatest' ? 0.9 * M_sw_hog : M_sw_sag;
  const sigma_S = stress(M_sw, 0, P_s);
  const sigma_1 = stress(M_v1, horizontal, P_1);
  const sigma_2 = stress(M_v2, -horizontal, P_2);
  const d_HS = abs(sigma_1 - sigma_2);
  const sigma_mean = sigma_S + (sigma_1 + sigma_2) / 2;
  return { P_s, P_1, P_2, M_sw, sigma_S, sigma_1, sigma_2, d_HS, sigma_mean, sigma_peak: sigma_mean + d_HS };
}
