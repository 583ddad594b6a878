import { min, type Numbers, type Results } from 'hullproof/clause';

export function groundBar({ t_bilge }: Numbers<'t_bilge'>): Results {
  return { t_req: min(t_bilge, 14) };
}
