import { abs, cbrt, max, min, type Numbers, type Results, type Texts } from 'hullproof/clause';

type Girder = Numbers<'K' | 'S' | 'h' | 'l' | 'x' | 'd_w' | 'd_slot' | 'S_w'> & Texts<'direction'>;

export function deepTankGirderWeb({ direction, K, S, h, l, x, d_w, d_slot, S_w }: Girder): Results {
  const C_x =
    direction === 'horizontal'
      ? 1 - (2 * x) / l
      : 1 + l / (5 * h) - (2 + l / h) * (x / l) + (l / h) * (x / l) ** 2;
  const C = max(abs(C_x), 0.5);
  const d_1 = d_w - d_slot;
  const S_1 = min(S_w, d_w);
  const t_1 = (41.7 * C * K * S * h * l) / d_1 + 2.5;
  const t_2 = 0.174 * cbrt((C * S * h * l * S_1 ** 2) / d_1) + 2.5;
  const t_3 = 0.01 * S_1 + 2.5;
  return { C_x, C, d_1, S_1, t_1, t_2, t_3, t_req: max(t_1, t_2, t_3) };
}
