import { max, type Numbers, type Results, type Rule, type Texts } from 'hullproof/clause';

type Connection = Numbers<'eta_wc' | 'eta_t'> & Texts<'connected'>;

export function connectionWeldFactor({ eta_wc, eta_t, connected }: Connection, { since }: Rule): Results {
  if (since('2025-07-01')) return { f_ws_req: 0.6 * eta_wc, f_shr_req: 0.6 * eta_t };
  return {
    f_ws_req: max(0.6 * eta_wc, 0.38),
    f_shr_req: connected === 'true' ? 0.38 : max(0.6 * eta_t, 0.44),
  };
}
