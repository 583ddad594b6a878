import type { Numbers, Results } from 'hullproof/clause';

export function webOpening({ h, h_0, l_0 }: Numbers<'h' | 'h_0' | 'l_0'>): Results {
  return { f_tau: h / (h - h_0), g_0: 1 + l_0 ** 2 / (2.6 * (h - h_0) ** 2) };
}
