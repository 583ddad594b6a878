import { abs, type Numbers, type Results, type Rule, type Texts } from 'hullproof/clause';

type Inputs = Numbers<
  'T_SC' | 'f_beta' | 'M_wv_hog' | 'M_wv_sag' | 'm_wh' | 'T_LC' | 'f_ps' | 'C_WV' | 'C_WH' | 'C_tor'
> &
  Texts<'loading'>;

export function loadCaseMoments(inputs: Inputs, { lookup }: Rule): Results {
  const { T_SC, f_beta, M_wv_hog, M_wv_sag, m_wh, T_LC, f_ps, C_WV, C_WH, C_tor, loading } = inputs;
  const { M_s_hog, M_s_sag } = lookup<Numbers<'M_s_hog' | 'M_s_sag'>>('still', inputs);
  const still = { M_s_hog, M_s_sag };
  if (loading === 'static')
    return { ...still, M_wv_LC: 0, M_hog: M_s_hog, M_sag: M_s_sag, M_wh_LC: 0, f_wt: 0 };
  const M_wv_LC = f_beta * f_ps * C_WV * (C_WV >= 0 ? M_wv_hog : abs(M_wv_sag));
  return {
    ...still,
    M_wv_LC,
    M_hog: M_s_hog + M_wv_LC,
    M_sag: M_s_sag + M_wv_LC,
    M_wh_LC: f_beta * f_ps * C_WH * T_LC * m_wh,
    f_wt: (f_ps * C_tor * T_LC) / T_SC,
  };
}
