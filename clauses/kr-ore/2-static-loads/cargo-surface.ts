import { max, min, sqrt, tan, type Numbers, type Results, type Texts } from 'hullproof/clause';

type Hold = Texts<'cargo'> &
  Numbers<'M' | 'n' | 'psi' | 'l_H' | 'B_H' | 'V_H' | 'V_HC' | 'V_TS' | 'b_IB' | 'h_HPL' | 'h_HPU' | 'S_0'>;

export function cargoSurface(hold: Hold): Results {
  const { cargo, M, n, psi, l_H, B_H, V_H, V_HC, V_TS, b_IB, h_HPL, h_HPU, S_0 } = hold;
  const M_p = M + min(3000, 0.1 * M) / n;
  if (cargo === 'low-density') {
    const h_0 = (S_0 + V_HC / l_H) / B_H;
    return { M_p, gamma: max(M_p / V_H, 1.0), shape: 'full', h_0, h_CL: h_HPU + h_0 };
  }

  const gamma = 3.0;
  const f_psi = tan(psi / 2);
  const h_1 =
    M_p / (gamma * B_H * l_H) -
    ((B_H + b_IB) / (2 * B_H)) * h_HPL -
    (3 / 16) * B_H * f_psi +
    V_TS / (B_H * l_H);
  const h_2 = (B_H / 4) * f_psi;
  if (h_1 >= 0) return { M_p, gamma, f_psi, h_1, h_2, shape: 'heap', h_CL: h_HPL + h_1 + h_2 };

  const f_HP = h_HPL / (B_H - b_IB);
  const area = (M_p / gamma + V_TS) / l_H + (f_HP * b_IB ** 2) / 2 + (B_H ** 2 / 16) * f_psi;
  const B_2 = sqrt(area / ((f_HP + f_psi / 2) / 2));
  const h_11 = f_HP * (B_2 - b_IB);
  const h_22 = (B_2 / 2 - B_H / 4) * f_psi;
  return { M_p, gamma, f_psi, h_1, shape: 'low-heap', f_HP, B_2, h_11, h_22, h_CL: h_11 + h_22 };
}
