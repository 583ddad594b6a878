import type { Numbers, Results } from 'hullproof/clause';

type Frame = Numbers<'l' | 'h_0' | 'b_1' | 'h_1' | 'b_2' | 'h_2'>;

export function flareSpan({ l, h_0, b_1, h_1, b_2, h_2 }: Frame): Results {
  const l_b1 = b_1 === 0 ? 0 : (b_1 * (1 - h_0 / h_1)) / 1000;
  const l_b2 = b_2 === 0 ? 0 : (b_2 * (1 - h_0 / h_2)) / 1000;
  return { l_b1, l_b2, l_s: l - l_b1 - l_b2 };
}
