import type { Numbers, Results } from 'hullproof/clause';

export function netThickness({ t_gr, t_c }: Numbers<'t_gr' | 't_c'>): Results {
  return { t_net: t_gr - t_c };
}
