import { max, type Numbers, type Results, type Rule, type Texts } from 'hullproof/clause';

type Frame = Numbers<'Z_rule'> & Texts<'service_area'>;

export function restrictedService({ service_area, Z_rule }: Frame, { lookup }: Rule): Results {
  const { r } = lookup<Numbers<'r'>>('reductions', { service_area });
  return { r, Z_req: max(Z_rule * (1 - r / 100), 30) };
}
