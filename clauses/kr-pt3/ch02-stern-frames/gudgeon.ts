import type { Numbers, Results } from 'hullproof/clause';

export function gudgeon({ d_p }: Numbers<'d_p'>): Results {
  return { t_req: 0.25 * d_p };
}
