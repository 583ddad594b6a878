import { abs, cos, max, min, sin, type Numbers, type Results } from 'hullproof/clause';

export function floodingPressure({
  L,
  y,
  z,
  z_FD,
  z_dam,
  theta_dam,
}: Numbers<'L' | 'y' | 'z' | 'z_FD' | 'z_dam' | 'theta_dam'>): Results {
  const d_0 = min(0.02 * L, 2.4);
  const h_fs = max(z_FD - z, abs(y) * sin(theta_dam) + (z_dam - z) * cos(theta_dam));
  return { d_0, h_fs, P_fs: 1.025 * 9.81 * max(h_fs, d_0) };
}
