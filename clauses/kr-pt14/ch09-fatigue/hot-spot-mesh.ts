import type { Numbers, Results, Rule, Texts } from 'hullproof/clause';

type HotSpot = Numbers<'t_gr' | 't_n50'> & Texts<'hot_spot'>;

export function hotSpotMesh({ hot_spot, t_gr, t_n50 }: HotSpot, { since }: Rule): Results {
  const t = since('2022-07-01') ? t_gr : t_n50;
  return { mesh_req: hot_spot === 'a' ? t : 10 };
}
