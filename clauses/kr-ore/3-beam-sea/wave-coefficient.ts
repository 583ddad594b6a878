import type { Numbers, Results } from 'hullproof/clause';

export function waveCoefficient({ L }: Numbers<'L'>): Results {
  if (L <= 300) return { C_W: 10.75 - ((300 - L) / 100) ** 1.5 };
  return { C_W: L <= 350 ? 10.75 : 10.75 - ((L - 350) / 150) ** 1.5 };
}
