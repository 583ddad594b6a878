import { sqrt, type Numbers, type Results, type Rule, type Texts } from 'hullproof/clause';

type Connection = Numbers<'R_eH' | 'W_1' | 'W_2' | 'A_1' | 'A_w' | 'A_wc'> &
  Texts<'criteria' | 'connected' | 'weld' | 'soft_heel' | 'sides'>;

export function connectionStress(connection: Connection, { lookup }: Rule): Results {
  const { R_eH, W_1, W_2, A_1, A_w, A_wc, criteria, connected, weld, soft_heel, sides } = connection;
  const { level } = lookup<Texts<'level'>>('level', { criteria });
  const { C_w, h_w } = lookup<Numbers<'C_w' | 'h_w'>>('stiffener', { level });
  const { C_wc, h_wc } = lookup<Numbers<'C_wc' | 'h_wc'>>('weld', { level, weld });
  const { C_t } = lookup<Numbers<'C_t'>>('shear', { level, sides });

  const soft = soft_heel === 'true';
  const sigma_w_perm = (soft ? h_w : 1) * C_w * R_eH;
  const sigma_wc_perm = (soft ? h_wc : 1) * C_wc * R_eH;
  const tau_perm = (C_t * R_eH) / sqrt(3);
  const sigma_wc = (10 * W_2) / A_wc;
  const tau_w = (10 * W_1) / A_1;
  return {
    ...{ level, C_w, h_w, C_wc, h_wc, C_t, sigma_w_perm, sigma_wc_perm, tau_perm, sigma_wc, tau_w },
    sigma_w: (10 * W_2) / A_w,
    eta_wc: connected === 'true' ? sigma_wc / sigma_wc_perm : 0,
    eta_t: tau_w / tau_perm,
  };
}
