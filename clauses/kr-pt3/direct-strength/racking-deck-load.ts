import type { Numbers, Results } from 'hullproof/clause';

type Deck = Numbers<'m_self' | 'm_cargo' | 'a_y' | 'z' | 'z_bhd'>;

export function rackingDeckLoad({ m_self, m_cargo, a_y, z, z_bhd }: Deck): Results {
  const F_y = (m_self + m_cargo) * a_y;
  return { F_y, M_j: F_y * (z - z_bhd) };
}
