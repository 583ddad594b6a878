import type { Results, Texts } from 'hullproof/clause';

export function containerRelativeDisplacement({ displacement }: Texts<'displacement'>): Results {
  return { f_rd: displacement === 'factor' ? 3 : 1 };
}
