import type { Numbers, Results, Rule } from 'hullproof/clause';

export function stiffenerFrameModel({ t_gr, t_n50 }: Numbers<'t_gr' | 't_n50'>, { since }: Rule): Results {
  return { t_w: since('2022-07-01') ? t_gr : t_n50 };
}
