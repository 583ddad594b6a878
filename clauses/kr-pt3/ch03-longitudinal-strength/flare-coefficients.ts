import { sqrt, type Numbers, type Results } from 'hullproof/clause';

type Bow = Numbers<'L' | 'V' | 'A_d' | 'A_wl' | 'h_B'>;

export function flareCoefficients({ L, V, A_d, A_wl, h_B }: Bow): Results {
  return { K_v: (0.2 * V) / sqrt(L), K_f: (A_d - A_wl) / (L * h_B) };
}
