import { max, type Numbers, type Results, type Texts } from 'hullproof/clause';

type Inputs = Numbers<'rho' | 'h_air' | 'P_drop' | 'P_ls' | 'P_ld' | 'P_ST' | 'P_col' | 'P_fs'> &
  Texts<'scenario' | 'exchange'>;

export function tankDesignPressure(inputs: Inputs): Results {
  const { rho, h_air, P_drop, P_ls, P_ld, P_ST, P_col, P_fs, scenario, exchange } = inputs;
  const P_be = exchange === 'sequential' ? 0.5 * 9.81 * rho * h_air : 9.81 * rho * h_air + max(P_drop, 25);
  const pressures: Results = {
    extreme: max(P_ls + P_ld, 0),
    exchange: max(P_ls + P_be + P_ld, 0),
    harbour: P_ls,
    test: P_ST,
    collision: P_ls + P_col,
    flooded: P_fs,
  };
  return { P_be, P: pressures[scenario] };
}
