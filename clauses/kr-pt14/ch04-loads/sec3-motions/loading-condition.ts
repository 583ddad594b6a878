import { max, type Numbers, type Results, type Rule, type Texts } from 'hullproof/clause';

type Inputs = Numbers<'T_SC' | 'T_BAL' | 'k_r_full' | 'k_r_bal' | 'GM_full' | 'GM_bal'> &
  Texts<'scenario' | 'loading'>;

export function loadingCondition(inputs: Inputs, { lookup }: Rule): Results {
  const { T_SC, T_BAL, k_r_full, k_r_bal, GM_full, GM_bal, scenario, loading } = inputs;
  const { T_LC, k_r, GM } = lookup<Numbers<'T_LC' | 'k_r' | 'GM'>>('conditions', {
    loading,
    T_SC,
    T_BAL,
    k_r_full,
    k_r_bal,
    GM_full,
    GM_bal,
  });
  return { T_LC, k_r, GM, f_T: max(T_LC / T_SC, 0.5), f_ps: scenario === 'exchange' ? 0.8 : 1 };
}
