import { gamma, ln, type Lists, type Numbers, type Results } from 'hullproof/clause';

type HotSpot = Partial<Lists<'alpha_j' | 'Delta_sigma_FS' | 'mu_j'>> &
  Numbers<'N_FD' | 'N_R' | 'xi' | 'm' | 'K_2_air' | 'K_2_cor' | 'T_FD' | 'T_C'>;

export function fatigueDamageClosedForm(spot: HotSpot): Results {
  const {
    alpha_j = [],
    Delta_sigma_FS = [],
    mu_j = [],
    N_FD,
    N_R,
    xi,
    m,
    K_2_air,
    K_2_cor,
    T_FD,
    T_C,
  } = spot;
  const G = gamma(1 + m / xi) / ln(N_R) ** (m / xi);
  let [D_air, D_cor] = [0, 0];
  for (const [j, alpha] of alpha_j.entries()) {
    const load = alpha * N_FD * G * (Delta_sigma_FS[j] ?? NaN) ** m;
    D_air += (load * (mu_j[j] ?? NaN)) / K_2_air;
    D_cor += load / K_2_cor;
  }
  return { G, D_air, D_cor, D_closed: ((T_FD - T_C) / T_FD) * D_air + (T_C / T_FD) * D_cor };
}
