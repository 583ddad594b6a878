import { max, type Numbers, type Results } from 'hullproof/clause';

export function waveCoefficient({ L }: Numbers<'L'>): Results {
  return { C_w: 10.75 - (max(300 - L, 0) / 100) ** 1.5 - (max(L - 350, 0) / 150) ** 1.5 };
}
