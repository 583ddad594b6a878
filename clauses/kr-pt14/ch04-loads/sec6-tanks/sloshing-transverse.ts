import { max, type Numbers, type Results } from 'hullproof/clause';

export function sloshingTransverse({
  B,
  b_tk,
  rho_slh,
  GM_full,
  GM_bal,
  f_slh,
}: Numbers<'B' | 'b_tk' | 'rho_slh' | 'GM_full' | 'GM_bal' | 'f_slh'>): Results {
  const GM = max(GM_full, GM_bal);
  return { GM, P_slh_t: 7 * rho_slh * 9.81 * f_slh * (b_tk / B - 0.3) * GM ** 0.75 };
}
