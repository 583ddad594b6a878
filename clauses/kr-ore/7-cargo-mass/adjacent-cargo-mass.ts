import type { Numbers, Results } from 'hullproof/clause';
import { curves, type Loading } from './curves.js';

export function adjacentCargoMass(loading: Loading & Numbers<'M_AD' | 'L_AD' | 'B_AD'>): Results {
  return curves(loading, loading.M_AD, loading.L_AD, loading.B_AD);
}
