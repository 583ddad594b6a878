import { sqrt, type Numbers, type Results, type Rule, type Texts } from 'hullproof/clause';

type Stiffener = Numbers<'l' | 's' | 'P' | 'k'> & Texts<'criteria'>;

export function snipedEnd({ l, s, P, k, criteria }: Stiffener, { lookup }: Rule): Results {
  const { c_1 } = lookup<Numbers<'c_1'>>('coefficient', { criteria });
  return { c_1, t_req: c_1 * sqrt(((1000 * l - s / 2) * s * P * k) / 1e6) };
}
