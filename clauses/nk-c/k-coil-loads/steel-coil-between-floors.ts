import type { Numbers, Results } from 'hullproof/clause';

export function steelCoilBetweenFloors({ n_3, l_d }: Numbers<'n_3' | 'l_d'>): Results {
  return { n_2: n_3, l_lp: l_d };
}
