import type { Numbers, Results, Rule } from 'hullproof/clause';

export function deepTankMinimum({ L }: Numbers<'L'>, { lookup }: Rule): Results {
  return lookup('thickness', { L });
}
