import { atLeast, max, type Numbers, type Results, type Texts } from 'hullproof/clause';

export function sloshingPressure({
  L,
  B,
  l_tk,
  b_tk,
  P_slh_lng,
  P_slh_t,
  cellular,
}: Numbers<'L' | 'B' | 'l_tk' | 'b_tk' | 'P_slh_lng' | 'P_slh_t'> & Texts<'cellular'>): Results {
  const P_min = cellular === 'true' ? 12 : 20;
  const P_l = atLeast(l_tk, 0.03 * L) ? P_slh_lng : 0;
  const P_t = atLeast(b_tk, 0.32 * B) ? P_slh_t : 0;
  return { P_min, P_l, P_t, P_slh: max(P_l, P_t, P_min) };
}
