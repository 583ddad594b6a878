import type { Numbers, Results } from 'hullproof/clause';

export function cargoWeightRatio({ m_c, A_h, d }: Numbers<'m_c' | 'A_h' | 'd'>): Results {
  const p = (9.81 * m_c) / A_h;
  return { p, r: p / d };
}
