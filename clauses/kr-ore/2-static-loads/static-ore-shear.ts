import { max, tan, type Numbers, type Results } from 'hullproof/clause';

type Point = Numbers<'z' | 'beta' | 'h_DB' | 'gamma' | 'h_C' | 'K_C'>;

export function staticOreShear({ z, beta, h_DB, gamma, h_C, K_C }: Point): Results {
  const h_S = ((1 - K_C) * max(h_C + h_DB - z, 0)) / tan(beta);
  return { h_S, w_sh: 9.81 * gamma * h_S };
}
