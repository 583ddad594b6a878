import type { Numbers, Results, Rule } from 'hullproof/clause';

type Panel = Numbers<'l' | 'l_st' | 'n_3' | 'b_d'>;

export function steelCoilLoadPoints({ l, l_st, n_3, b_d }: Panel, { lookup }: Rule): Results {
  const r = l / l_st;
  return { r, ...lookup('points', { n_3, r, l_st, b_d }) };
}
