import type { Lists, Results } from 'hullproof/clause';

const sum = (terms: readonly number[] = []): number => terms.reduce((total, term) => total + term, 0);

export function rackingMoment({ M_j, b_i }: Lists<'M_j' | 'b_i'>): Results {
  const M_xx = sum(M_j);
  return { M_xx, F_p: M_xx / sum(b_i) };
}
