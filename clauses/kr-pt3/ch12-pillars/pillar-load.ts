import type { Lists, Numbers, Results, Texts } from 'hullproof/clause';

type Pillar = Numbers<'S' | 'b' | 'h'> & Partial<Lists<'w_0' | 'a_i' | 'l_j'>> & Texts<'upper'>;

export function pillarLoad({ S, b, h, upper, w_0 = [], a_i = [], l_j = [] }: Pillar): Results {
  const shares = w_0.map((load, i) => {
    const ratio = upper === 'in-line' ? 0 : (a_i[i] ?? NaN) / (l_j[i] ?? NaN);
    return (2 * ratio ** 3 - 3 * ratio ** 2 + 1) * load;
  });
  const W_0 = shares.reduce((sum, share) => sum + share, 0);
  return { W_0, W: W_0 + S * b * h };
}
