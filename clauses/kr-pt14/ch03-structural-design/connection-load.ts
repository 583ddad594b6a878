import { min, sin, type Numbers, type Results, type Texts } from 'hullproof/clause';

type Spans = Numbers<'P_1' | 'P_2' | 's_1' | 's_2' | 'S_1' | 'S_2' | 'phi_w1' | 'phi_w2'>;
type Connection = Spans & Numbers<'A_w' | 'A_1' | 'f_c'> & Texts<'connected'>;

export function connectionLoad(connection: Connection): Results {
  const { P_1, P_2, s_1, s_2, S_1, S_2, phi_w1, phi_w2, A_w, A_1, f_c, connected } = connection;
  const bothSpans = P_1 * s_1 * (S_1 - s_1 / 2000) + P_2 * s_2 * (S_2 - s_2 / 2000);
  const W = (bothSpans / (2 * sin(phi_w1) * sin(phi_w2))) * 1e-3;
  const alpha_a = min((s_1 + s_2) / (1000 * (S_1 + S_2)), 0.25);
  const W_2 = connected === 'true' ? W * (1 - alpha_a - A_1 / (4 * f_c * A_w + A_1)) : 0;
  return { W, alpha_a, W_2, W_1: W - W_2 };
}
