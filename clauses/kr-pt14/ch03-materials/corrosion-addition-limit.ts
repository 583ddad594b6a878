import { min, type Numbers, type Results } from 'hullproof/clause';
import { nearestHalf } from './nearest-half.js';

export function corrosionAdditionLimit({ t_gr_off, t_c_table }: Numbers<'t_gr_off' | 't_c_table'>): Results {
  const t_c_max = nearestHalf(0.2 * t_gr_off);
  return { t_c_max, t_c: min(t_c_table, t_c_max) };
}
