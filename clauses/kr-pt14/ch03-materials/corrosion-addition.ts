import type { Numbers, Results, Rule, Texts } from 'hullproof/clause';

export function corrosionAddition(
  { tank, other_side, material }: Texts<'tank' | 'other_side' | 'material'>,
  { lookup }: Rule,
): Results {
  const { t_c1 } = lookup<Numbers<'t_c1'>>('inside', { tank });
  const { t_c2 } = lookup<Numbers<'t_c2'>>('beyond', { other_side });
  const inside = ['carbon-steel', 'clad-to-beyond'].includes(material) ? t_c1 : 0;
  const beyond = ['carbon-steel', 'clad-to-tank'].includes(material) ? t_c2 : 0;
  return { t_c1, t_c2, t_c_table: inside + beyond + 0.5 };
}
