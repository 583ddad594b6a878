import { abs, cos, max, sin, tan, type Numbers, type Results, type Texts } from 'hullproof/clause';

type Point = Numbers<'y' | 'z' | 'beta' | 'B_H' | 'h_DB' | 'psi' | 'gamma' | 'h_CL'> & Texts<'shape'>;

export function staticOrePressure({ y, z, beta, B_H, h_DB, psi, gamma, h_CL, shape }: Point): Results {
  const h_C = shape === 'heap' && abs(y) > B_H / 4 ? h_CL - (abs(y) - B_H / 4) * tan(psi / 2) : h_CL;
  const psi_C = shape === 'full' ? 35 : psi;
  const K_C = cos(beta) ** 2 + (1 - sin(psi_C)) * sin(beta) ** 2;
  const h = max(h_DB + h_C - z, 0);
  return { h_C, psi_C, K_C, h, w: 9.81 * gamma * h * K_C };
}
