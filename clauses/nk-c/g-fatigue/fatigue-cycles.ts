import { log10, max, type Numbers, type Results } from 'hullproof/clause';

export function fatigueCycles({ L_c, T_FD }: Numbers<'L_c' | 'T_FD'>): Results {
  const f_D = 0.85;
  return { f_D, N_FD: ((60 * 60 * 24 * 365.25) / (4 * log10(L_c))) * f_D * max(T_FD, 25) };
}
