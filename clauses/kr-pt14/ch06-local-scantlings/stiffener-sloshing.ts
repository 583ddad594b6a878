import { min, type Numbers, type Results, type Rule, type Texts } from 'hullproof/clause';

type Inputs = Numbers<'R_eH' | 'P_slh' | 's' | 'l_bdg' | 'sigma_slh'> &
  Texts<'tank' | 'element' | 'direction' | 'ends'>;

export function stiffenerSloshing(inputs: Inputs, { since }: Rule): Results {
  const { R_eH, P_slh, s, l_bdg, sigma_slh, tank, element, direction, ends } = inputs;
  const f_b = ends === 'fixed' ? 12 : 8;
  const longitudinal = direction === 'longitudinal';
  const across = ['transverse-bulkhead', 'collision-bulkhead'].includes(element) ? 0.75 : 0.7;
  const C_10 = longitudinal ? min(0.85 - sigma_slh / R_eH, 0.75) : across;
  const C_lng = longitudinal ? min(0.95 - sigma_slh / R_eH, 0.85) : 0.85;
  const C_s = since('2022-07-01') && tank === 'lng-fuel' ? C_lng : C_10;
  return { f_b, C_10, C_s, Z_req: (P_slh * s * l_bdg ** 2) / (f_b * C_s * R_eH) };
}
