import { abs, atLeast, type Numbers, type Results } from 'hullproof/clause';

type Station = Numbers<'L' | 'x' | 'M_s_full' | 'C_WV' | 'C_QW' | 'C_WH'> &
  Numbers<'M_w_hog' | 'M_w_sag' | 'F_w_pos' | 'F_w_neg' | 'M_wh'>;

export function hullGirderCombination(station: Station): Results {
  const { L, x, M_s_full, C_WV, C_QW, C_WH, M_w_hog, M_w_sag, F_w_pos, F_w_neg, M_wh } = station;
  const M_wv_LC = C_WV * (C_WV >= 0 ? M_w_hog : abs(M_w_sag));
  const C_Q = atLeast(x, 0.5 * L) ? C_QW : -C_QW;
  const Q_wv_LC = C_Q * (C_Q >= 0 ? F_w_pos : abs(F_w_neg));
  return { M_wv_LC, C_Q, Q_wv_LC, M_wh_LC: C_WH * M_wh, M_v_LC: M_s_full + M_wv_LC };
}
