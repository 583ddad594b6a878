import type { Numbers, Results, Texts } from 'hullproof/clause';

type Connection = Numbers<'l_d' | 'l_c' | 'A_w'> & Texts<'slot' | 'symmetric'>;

export function collarLoadFactor({ slot, symmetric, l_d, l_c, A_w }: Connection): Results {
  const single: Partial<Numbers<string>> = { direct: l_d, lug: l_c };
  const l_s = single[slot] ?? 0.5 * (l_c + l_d);
  if (symmetric === 'false') return { l_s, f_c: 0.68 + (0.0172 * l_s) / A_w };
  return { f_c: A_w <= 14 ? 1.85 : 1.85 - 0.0441 * (A_w - 14) };
}
