import { atMost, type Numbers, type Results } from 'hullproof/clause';

const F1_LEGS = [
  [5, 3],
  [6, 4],
  [8, 5],
  [11, 6],
] as const;

export function stringerWeld({ t }: Numbers<'t'>): Results {
  return { t_1_max: t / 3, leg_req: F1_LEGS.find(([thickest]) => atMost(t, thickest))?.[1] ?? 7 };
}
