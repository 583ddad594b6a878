import type { Numbers, Results, Rule, Texts } from 'hullproof/clause';

type Plate = Numbers<'t' | 't_c'> & Texts<'grade_off'>;

export function coldCargoGrade({ t, t_c, grade_off }: Plate, { since, lookup }: Rule): Results {
  if (!since('2019-07-01')) return lookup<Results>('earlier-grades', { t, t_c });

  const grades = lookup<Texts<'grade_MS' | 'grade_HT'>>('grades', { t, t_c });
  return { ...grades, grade_req: grade_off.includes('H') ? grades.grade_HT : grades.grade_MS };
}
