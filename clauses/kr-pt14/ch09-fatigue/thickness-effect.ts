import { min, type Numbers, type Results, type Rule, type Texts } from 'hullproof/clause';

type Detail = Numbers<'t_gr' | 't_n50' | 'n' | 't_2_gr' | 't_2_n50' | 'l_leg'> &
  Texts<'analysis' | 'flat_or_bulb' | 'square_attachment'>;

export function thicknessEffect(detail: Detail, { since }: Rule): Results {
  const { t_gr, t_n50, n, t_2_gr, t_2_n50, l_leg, analysis, flat_or_bulb, square_attachment } = detail;
  const fe = analysis === 'fe';
  const [t, t_2] = fe && since('2022-07-01') ? [t_gr, t_2_gr] : [t_n50, t_2_n50];
  const d = t_2 + 2 * l_leg;
  const t_eff = fe && square_attachment === 'true' ? min(d / 2, t) : t;
  const exempt = t_eff <= 22 || (!fe && flat_or_bulb === 'true');
  return { d, t_eff, f_thick: exempt ? 1 : (t_eff / 22) ** n };
}
