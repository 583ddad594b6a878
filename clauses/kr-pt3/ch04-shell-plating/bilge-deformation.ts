import type { Numbers, Results } from 'hullproof/clause';

export function bilgeDeformation({ t }: Numbers<'t'>): Results {
  return { delta_max: t / 3 };
}
