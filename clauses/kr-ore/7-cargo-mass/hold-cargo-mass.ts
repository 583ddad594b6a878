import type { Numbers, Results } from 'hullproof/clause';
import { curves, type Loading } from './curves.js';

export function holdCargoMass(loading: Loading & Numbers<'M' | 'l_H' | 'B_m'>): Results {
  return curves(loading, loading.M, loading.l_H, loading.B_m);
}
