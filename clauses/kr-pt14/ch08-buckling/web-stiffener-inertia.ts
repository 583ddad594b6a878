import type { Numbers, Results, Rule, Texts } from 'hullproof/clause';
import { stiffenerInertia, type Column } from './stiffener-inertia.js';

type WebStiffener = Column & Numbers<'s' | 't_p'> & Texts<'arrangement'>;

export function webStiffenerInertia(stiffener: WebStiffener, rule: Rule): Results {
  const { arrangement, l, s, t_p, R_eH } = stiffener;
  const { C, I_req: I_A } = stiffenerInertia(stiffener, rule);
  const aspect = (1000 * l) / s;
  const I_B = 1.14 * l * s ** 2 * t_p * (2.5 * aspect - 2 / aspect) * (R_eH / 235) * 1e-5;
  return { C, I_A, I_B, I_req: arrangement === 'A' ? I_A : I_B };
}
