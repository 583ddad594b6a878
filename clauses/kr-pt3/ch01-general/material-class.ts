import { above, min, type Numbers, type Results, type Rule, type Texts } from 'hullproof/clause';

type Member = Numbers<'L'> & Texts<'category' | 'amidships'>;

export function materialClass(member: Member, { lookup }: Rule): Results {
  const { category, amidships, L } = member;
  return {
    ...lookup<Texts<'material_class'>>('classes', { category, amidships }),
    grade_min: leastGrade(member),
    b_req: min(5 * L + 800, 1800),
  };
}

function leastGrade({ category, amidships, L }: Member): string {
  if (category === 'hatch-coaming') return 'D';
  const gunwale = category === 'sheer-strake' || category === 'stringer-plate';
  return gunwale && amidships === 'true' && above(L, 250) ? 'E' : 'A';
}
