import { max, min, type Numbers, type Results, type Texts } from 'hullproof/clause';
import { rho } from '../constants.js';

export type Loading = Texts<'condition'> &
  Numbers<'T_LC' | 'T_min_SEA' | 'T_max_SEA' | 'T_min_HAR' | 'T_max_HAR'>;

/** For a space of the given length and mean breadth, which may carry `mass` at most. */
export function curves(loading: Loading, mass: number, length: number, breadth: number): Results {
  const { condition, T_LC, T_min_SEA, T_max_SEA, T_min_HAR, T_max_HAR } = loading;
  const [T_min, T_max] = condition === 'sea' ? [T_min_SEA, T_max_SEA] : [T_min_HAR, T_max_HAR];
  return {
    T_min,
    T_max,
    W_min: max(rho * length * breadth * (T_LC - T_max), 0),
    W_max: min(mass - rho * length * breadth * (T_min - T_LC), mass),
  };
}
