import {
  above,
  atLeast,
  below,
  min,
  type Numbers,
  type Results,
  type Rule,
  type Texts,
} from 'hullproof/clause';

type Strake = Numbers<'L' | 't_off' | 'z_ib' | 'n_bhd' | 'efficiency'> &
  Numbers<'z_min' | 'z_max' | 'z_deck' | 'z_crown'> &
  Texts<'ship_type' | 'category' | 'grade' | 'inner_skin' | 'curved' | 'in_hold'>;

export function strakeGrade(strake: Strake, { lookup }: Rule): Results {
  const { ship_type, grade, inner_skin, in_hold, L, t_off, z_ib, z_min, z_max, z_deck, z_crown } = strake;
  const raised = atLeast(z_min, z_deck - 0.02) || above(z_max, z_crown + 0.02);
  const place = placeOf(strake, raised);
  const { class_1 } = lookup<Texts<'class_1'>>('classes', { place });
  const eased =
    (place === 'bilge' && below(L, 150) && z_ib > 0 && in_hold === 'false' && ship_type !== 'ore-carrier') ||
    (place === 'deck-at-bulkhead' && inner_skin === 'true');
  const material_class = eased ? 'II' : class_1;
  const { grade_MS, grade_HT } = lookup<Texts<'grade_MS' | 'grade_HT'>>('grades', { material_class, t_off });
  return {
    ...{ raised: String(raised), place, class_1, material_class, grade_MS, grade_HT },
    grade_req: ['A', 'B', 'D', 'E'].includes(grade) ? grade_MS : grade_HT,
    grade_min: leastGrade(place, strake),
    b_req: min(5 * L + 800, 1800),
  };
}

function placeOf({ category, curved, efficiency, z_min, z_deck }: Strake, raised: boolean): string {
  if (['bottom', 'side'].includes(category) && curved === 'true' && below(z_min, 0.1 * z_deck))
    return 'bilge';
  const plain = ['side', 'bulkhead', 'deck', 'girder', 'stringer', 'under-deck'].includes(category);
  return plain && raised && efficiency > 0 ? 'above-deck' : category;
}

function leastGrade(place: string, { L, n_bhd }: Strake): string {
  if (place === 'coaming' || (place === 'bilge' && above(L, 250))) return 'D';
  if (['sheer', 'stringer-plate'].includes(place) && above(L, 250)) return 'E';
  const deck = ['stringer-plate', 'strength-deck', 'deck-at-bulkhead', 'above-deck'].includes(place);
  const singleSide = ['side', 'sheer'].includes(place) && n_bhd === 0;
  return above(L, 150) && (deck || singleSide) ? 'B' : 'A';
}
