import { atMost, max, sqrt, type Numbers, type Results, type Texts } from 'hullproof/clause';
import { toHalfMillimetre } from './steel.js';

type Inputs = Numbers<'b' | 'R_eH' | 'z_high' | 'z_ib'> &
  Texts<'drawn' | 'other_side' | 'serves_as' | 'lies_on' | 'deck_level' | 'double_side'>;

export function plateSlenderness(inputs: Inputs): Results {
  const { b, R_eH, z_high, z_ib } = inputs;
  const { drawn, other_side, serves_as, lies_on, double_side } = inputs;
  const isAloft = inputs.deck_level === 'aloft';
  if (serves_as === 'girder' || serves_as === 'stringer' || lies_on === 'girder') {
    const doubleSkin =
      serves_as === 'stringer' ? double_side === 'true' && !isAloft : atMost(z_high, 1.05 * z_ib);
    const C_web = doubleSkin ? 125 : 100;
    const t_sl = (b / C_web) * sqrt(max(R_eH, 235) / 235);
    return { C_web, t_sl, t_req: toHalfMillimetre(t_sl) };
  }
  const exposed = drawn === 'false' && (other_side === 'sea' || other_side === 'atmosphere');
  const C = serves_as === 'envelope' || isAloft || exposed ? 100 : 125;
  const t_sl = b / C;
  return { C, t_sl, t_req: toHalfMillimetre(t_sl) };
}
