import type { Numbers, Results } from 'hullproof/clause';

export function netThickness({ t_gr_off, t_c }: Numbers<'t_gr_off' | 't_c'>): Results {
  return { t_off: t_gr_off - t_c };
}
