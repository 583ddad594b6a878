import { max, min, type Numbers, type Results, type Rule, type Texts } from 'hullproof/clause';

type Inputs = Numbers<'L' | 'x' | 'y' | 'q' | 'f_T'> & Texts<'heading'>;

export function fatigueWaveShape({ L, x, y, q, f_T, heading }: Inputs, { lookup }: Rule): Results {
  const hull_side = (y >= 0 ? q > 0 : q < 0) ? 'weather' : 'lee';
  if (heading === 'BSR' || heading === 'BSP')
    return { hull_side, k_a_WL: 1, k_a_CL: 1, k_p_WL: 1, k_p_CL: 1 };
  const f_xL = min(max(x / L, 0), 1);
  const wave = heading === 'HSM' ? 'H' : heading === 'FSM' ? 'F' : 'O';
  const lines = { WL: heading === 'OST' && hull_side === 'lee' ? 'OL' : `${wave}W`, CL: `${wave}C` };
  const position = { f_xL, f_60: min(f_xL, 0.6), f_75: min(f_xL, 0.75), f_80: min(f_xL, 0.8) };
  const results: Results = { hull_side, ...position };
  for (const kind of ['a', 'p'])
    for (const [place, line] of Object.entries(lines)) {
      const name = `k_${kind}_${line}`;
      results[name] = results[`k_${kind}_${place}`] = lookup(`${kind}-${line.toLowerCase()}`, {
        ...position,
        f_T,
      })[name];
    }
  return results;
}
