import { min, type Numbers, type Results, type Texts } from 'hullproof/clause';

type Connection = Numbers<'l_d' | 'l_c' | 't_w' | 't_lug' | 'w'> & Texts<'slot' | 'symmetric'>;

export function connectionShearArea({ slot, symmetric, l_d, l_c, t_w, t_lug, w }: Connection): Results {
  const A_1d = (l_d * t_w) / 100;
  const f_1 = symmetric === 'true' ? 1 : min(140 / w, 1);
  const A_1c = (f_1 * l_c * min(t_lug, t_w)) / 100;
  const areas: Results = {
    direct: A_1d,
    lug: A_1c,
    'direct-and-lug': A_1d + A_1c,
    slit: 2 * A_1d,
    'double-lug': 2 * A_1c,
  };
  return { A_1d, f_1, A_1c, A_1: areas[slot] };
}
