import type { Numbers, Results, Texts } from 'hullproof/clause';

type Target = Numbers<'F_w_pos' | 'F_w_neg' | 'F_s' | 'Q_FEM' | 'Q_off'> & Texts<'wave'>;

export function targetShearForce({ wave, F_w_pos, F_w_neg, F_s, Q_FEM, Q_off }: Target): Results {
  const F_w = wave === 'positive' ? F_w_pos : wave === 'negative' ? F_w_neg : 0;
  const Q_targ = F_s + F_w;
  return { F_w, Q_targ, delta_Q: Q_targ - Q_FEM, Q_met: Q_targ >= 0 ? Q_off : -Q_off };
}
