import { abs, max, type Numbers, type Results } from 'hullproof/clause';

export function sloshingHullGirderStress({
  I_y,
  z_n,
  M_sw_hog,
  M_sw_sag,
  z,
}: Numbers<'I_y' | 'z_n' | 'M_sw_hog' | 'M_sw_sag' | 'z'>): Results {
  return { sigma_slh: (max(M_sw_hog, abs(M_sw_sag)) * abs(z - z_n)) / (1000 * I_y) };
}
