import { atMost, type Numbers, type Results, type Rule, type Texts } from 'hullproof/clause';

type Panel = Texts<'between_floors'> & Numbers<'l' | 'l_st' | 'n_3' | 'n_2_floors' | 'n_2_table'>;

export function steelCoilArrangement(panel: Panel, { lookup }: Rule): Results {
  const { between_floors, l, l_st, n_3, n_2_floors, n_2_table } = panel;
  const { r_max } = lookup<Numbers<'r_max'>>('longest', { n_3 });
  if (between_floors === 'true') return { r_max, n_2: n_2_floors };
  return { r_max, n_2: atMost(l / l_st, r_max) ? n_2_table : 11 };
}
