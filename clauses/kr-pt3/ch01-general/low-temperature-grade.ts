import type { Numbers, Results, Rule, Texts } from 'hullproof/clause';

type Plate = Numbers<'t' | 't_D'> & Texts<'material_class' | 'grade_off'>;

export function lowTemperatureGrade({ material_class, t, t_D, grade_off }: Plate, { lookup }: Rule): Results {
  const { grade_MS, grade_HT } = lookup<Texts<'grade_MS' | 'grade_HT'>>('grades', { material_class, t, t_D });
  const mild = ['A', 'B', 'D', 'E'].includes(grade_off);
  return { grade_MS, grade_HT, grade_req: mild ? grade_MS : grade_HT };
}
