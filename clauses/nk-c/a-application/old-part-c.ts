import type { Results, Texts } from 'hullproof/clause';

export function oldPartC({ old_part_c }: Texts<'old_part_c'>): Results {
  return { rules: old_part_c === 'true' ? 'old' : 'current' };
}
