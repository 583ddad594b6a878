import { max, min, type Numbers, type Results, type Texts } from 'hullproof/clause';

type Inputs = Numbers<'R_eH' | 'd_HS' | 'sigma_mean' | 'sigma_max' | 'f_thick'> &
  Texts<'wave_environment' | 'heading' | 'stands_on' | 'lies_on'>;

export function fatigueStressRange(inputs: Inputs): Results {
  const { R_eH, d_HS, sigma_mean, sigma_max, f_thick, wave_environment, heading, stands_on } = inputs;
  const sigma_cor = sigma_mean - max(sigma_max - max(R_eH, 315), 0);
  const ratio = sigma_cor / (2 * d_HS);
  const f_mean = d_HS === 0 ? 1 : ratio >= 0 ? min(0.9 + 0.2 * ratio, 1) : max(0.9 + 0.8 * ratio, 0.3);
  const onDeck =
    stands_on === 'strength-deck' || ['strength-deck', 'stringer-plate'].includes(inputs.lies_on);
  const f_warp = onDeck && heading === 'OST' ? 1.07 : 1;
  const f_e = wave_environment === 'north-atlantic' ? 1 : 0.8;
  return { sigma_cor, f_mean, f_warp, f_e, d_FS: f_mean * f_thick * f_warp * f_e * d_HS };
}
