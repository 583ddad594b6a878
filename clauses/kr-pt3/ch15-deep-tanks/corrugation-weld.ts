import type { Numbers, Results, Rule, Texts } from 'hullproof/clause';

type Weld = Numbers<'L' | 't'> & Texts<'connection'>;

export function corrugationWeld({ connection, L, t }: Weld, { lookup }: Rule): Results {
  return { ...lookup<Results>('welds', { connection, L }), leg_req: 0.7 * t };
}
