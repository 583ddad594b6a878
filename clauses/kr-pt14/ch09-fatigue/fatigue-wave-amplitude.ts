import {
  above,
  abs,
  min,
  PI,
  sin,
  sqrt,
  type Numbers,
  type Results,
  type Rule,
  type Texts,
} from 'hullproof/clause';

type Inputs = Numbers<
  'L' | 'B' | 'C_B' | 'C_w' | 'y' | 'z' | 'q' | 'T_fat' | 'f_T' | 'T_theta' | 'theta_fat' | 'B_fat'
> &
  Numbers<'k_a_WL' | 'k_a_CL' | 'k_p_WL' | 'k_p_CL'> &
  Texts<'heading' | 'hull_side'>;

export function fatigueWaveAmplitude(inputs: Inputs, { lookup }: Rule): Results {
  const { B, y, z, q, T_fat, theta_fat, B_fat, k_a_WL, k_a_CL, k_p_WL, k_p_CL, heading, hull_side } = inputs;
  const { lambda, P_a, f_a } = waveOf(inputs);
  const B_y = heading === 'BSR' || heading === 'BSP' ? B : B_fat;
  const [f_y, f_WL] = [min((2 * abs(y)) / B_y, 1), B_fat / B_y];
  if (heading === 'BSR') {
    const y_WL = y >= 0 ? B_fat / 2 : -B_fat / 2;
    const heel = 10 * q * sin(theta_fat);
    return {
      lambda,
      f_a,
      B_y,
      y_WL,
      P_amp: heel * y + f_a * (f_y + 1),
      P_WL: heel * y_WL + f_a * (f_WL + 1),
    };
  }
  const girth = lookup<Numbers<'c_z' | 'c_y' | 'c_0'>>('girth', { heading, hull_side });
  const at = (height: number, breadth: number): number =>
    0.85 * P_a * f_a * (girth.c_z * height + girth.c_y * breadth + girth.c_0);
  const f_zT = min(z / T_fat, 1);
  const P_amp = at(f_zT, f_y) * (k_a_WL * f_zT + k_a_CL * (1 - f_zT)) * (k_p_WL * f_zT + k_p_CL * (1 - f_zT));
  return { lambda, P_a, f_a, B_y, f_zT, ...girth, P_amp, P_WL: at(1, f_WL) * k_a_WL * k_p_WL };
}

function waveOf({
  L,
  B,
  C_B,
  C_w,
  f_T,
  T_theta,
  heading,
  hull_side,
}: Inputs): Numbers<'lambda' | 'P_a' | 'f_a'> {
  const wave = (
    lambda: number,
    P_a: number,
    factor: number,
    shift: number,
  ): Numbers<'lambda' | 'P_a' | 'f_a'> => ({
    lambda,
    P_a,
    f_a: factor * C_w * sqrt((L + lambda + shift) / L),
  });
  if (heading === 'HSM')
    return wave(0.5 * (1.34 + 0.56 * f_T) * L, above(B, 35) ? B / 10 + L / 80 : L / B + 200 / L, 0.14, -50);
  if (heading === 'FSM') return wave(0.5 * (1.56 + 0.4 * f_T) * L, (0.5 * L) / B + 50 / L + 2.3, 0.15, 222);
  if (heading === 'BSR') return wave((9.81 * T_theta ** 2) / (2 * PI), 20, 0.015, -125);
  if (heading === 'OST') return wave(0.45 * (3.16 - 2.27 * f_T) * L, 20, 0.11, -125);
  const beam = wave(
    55 + 2 * B,
    hull_side === 'weather' ? 25 : 11,
    (0.8 * 0.22 * L) / (1200 * (5 - 4 * f_T)),
    -125,
  );
  return { ...beam, f_a: beam.f_a + 1.5 * C_B };
}
