import type { Numbers, Results } from 'hullproof/clause';

export function hatchCoverSpacing({ l }: Numbers<'l'>): Results {
  return { S_max: l / 3 };
}
