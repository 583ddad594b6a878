import type { Numbers, Results, Texts } from 'hullproof/clause';

type HotSpot = Texts<'method'> & Numbers<'D_blocks' | 'D_closed' | 'f_rd'>;

export function fatigueDamage({ method, D_blocks, D_closed, f_rd }: HotSpot): Results {
  return { D: f_rd * (method === 'blocks' ? D_blocks : D_closed) };
}
