import type { Numbers, Results } from 'hullproof/clause';

export function rootFace({ t }: Numbers<'t'>): Results {
  return { f_max: t / 3 };
}
