import { exp, ln, max, type Lists, type Numbers, type Results } from 'hullproof/clause';
import { equivalentStressRange } from './equivalent-stress-range.js';

type Spectrum = Numbers<'N_FD' | 'N_R' | 'xi' | 'K'>;
type Curves = Numbers<'m' | 'K_2_air' | 'K_2_cor' | 'Delta_sigma_q' | 'Delta_m'>;
type Conditions = Lists<'alpha_j' | 'Delta_sigma_hs' | 'sigma_max_j'>;
type HotSpot = Spectrum & Curves & Partial<Conditions> & Numbers<'sigma_Y' | 'T_FD' | 'T_C' | 'f_vib'>;

export function fatigueDamageBlocks(spot: HotSpot): Results {
  const { alpha_j = [], Delta_sigma_hs = [], sigma_max_j = [], sigma_Y, N_FD, T_FD, T_C, f_vib } = spot;
  const blocks = stressBlocks(spot);
  let [D_air, D_cor] = [0, 0];
  for (const [j, alpha] of alpha_j.entries()) {
    const [range, sigma_peak] = [Delta_sigma_hs[j] ?? NaN, sigma_max_j[j] ?? NaN];
    for (const { ratio, P_k } of blocks) {
      const { Delta_sigma_eq } = equivalentStressRange({ Delta_sigma: ratio * range, sigma_peak, sigma_Y });
      const { N_air, N_cor } = endurance(Delta_sigma_eq, spot);
      D_air += (alpha * N_FD * P_k) / N_air;
      D_cor += (alpha * N_FD * P_k) / N_cor;
    }
  }
  return { D_air, D_cor, D_blocks: f_vib * (((T_FD - T_C) / T_FD) * D_air + (T_C / T_FD) * D_cor) };
}

/** `ratio` is the middle of a block, over the range that is exceeded once in N_R cycles. */
function stressBlocks({ N_FD, N_R, xi, K }: Spectrum): Numbers<'ratio' | 'P_k'>[] {
  const width = (ln(N_FD) / ln(N_R)) ** (1 / xi) / K;
  const beyond = (k: number): number => (k === K ? 0 : exp(-((k * width) ** xi) * ln(N_R)));
  return Array.from({ length: K }, (_, k) => ({ ratio: (k + 0.5) * width, P_k: beyond(k) - beyond(k + 1) }));
}

function endurance(
  range: number,
  { m, K_2_air, K_2_cor, Delta_sigma_q, Delta_m }: Curves,
): Numbers<'N_air' | 'N_cor'> {
  return {
    N_air: (K_2_air / range ** m) * max(Delta_sigma_q / range, 1) ** Delta_m,
    N_cor: K_2_cor / range ** m,
  };
}
