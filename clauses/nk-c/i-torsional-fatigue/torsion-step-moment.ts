import type { Numbers, Results } from 'hullproof/clause';

type Bulkhead = Numbers<'X_prev' | 'X' | 'X_next' | 'M_WT1_aft' | 'M_WT1_fwd' | 'M_WT2_aft' | 'M_WT2_fwd'>;

export function torsionStepMoment(bulkhead: Bulkhead): Results {
  const { X_prev, X, X_next, M_WT1_aft, M_WT1_fwd, M_WT2_aft, M_WT2_fwd } = bulkhead;
  return {
    X_aft: (X_prev + X) / 2,
    X_fwd: (X + X_next) / 2,
    delta_M_WT1: M_WT1_fwd - M_WT1_aft,
    delta_M_WT2: M_WT2_fwd - M_WT2_aft,
  };
}
