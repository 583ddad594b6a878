import type { Numbers, Results } from 'hullproof/clause';

export function analysisThickness({ t_off, t_c }: Numbers<'t_off' | 't_c'>): Results {
  return { t_net: t_off - t_c };
}
