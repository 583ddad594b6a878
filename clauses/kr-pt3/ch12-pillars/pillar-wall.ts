import type { Numbers, Results, Texts } from 'hullproof/clause';

export function pillarWall({ d_p, t_tube, solid }: Numbers<'d_p' | 't_tube'> & Texts<'solid'>): Results {
  return { hollow: String(solid === 'false' || t_tube > 0), t_req: 0.022 * d_p + 3.6 };
}
