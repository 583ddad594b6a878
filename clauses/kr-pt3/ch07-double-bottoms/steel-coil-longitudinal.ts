import type { Numbers, Results, Rule, Texts } from 'hullproof/clause';

type Longitudinal = Numbers<'Z_coil'> & Texts<'strutted'>;

export function steelCoilLongitudinal({ Z_coil, strutted }: Longitudinal, { since }: Rule): Results {
  const relief = since('2021-07-01') ? 0.6 : 0.75;
  const f_s = strutted === 'true' ? relief : 1;
  return { f_s, Z_req: f_s * Z_coil };
}
