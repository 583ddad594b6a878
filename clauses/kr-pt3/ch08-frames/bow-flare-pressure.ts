import { arctan, below, cos, cot, exp, max, PI, sqrt, tan } from 'hullproof/clause';
import type { Numbers, Results, Rule } from 'hullproof/clause';

type Point = Numbers<'L' | 'B' | 'd' | 'D_1' | 'C_b' | 'V' | 'X' | 'D_z' | 'beta' | 'gamma'>;
type Angles = Results & Numbers<'beta_k' | 'beta_0'>;

const g = 9.81;
const rho = 1.025;

export function bowFlarePressure(point: Point, { since }: Rule): Results {
  const amended = since('2019-07-01');
  const angles = amended ? amendedAngles(point) : baseAngles(point);
  const velocities = relativeVelocities(point, amended);
  const { beta_k, beta_0 } = angles;
  const { v_x, v_z } = velocities;

  const alpha = arctan(tan(beta_k) / tan(point.gamma));
  const v_n =
    (v_x * tan(beta_k) + v_z * tan(alpha) * tan(beta_k)) /
    sqrt(tan(alpha) ** 2 + tan(beta_k) ** 2 + tan(alpha) ** 2 * tan(beta_k) ** 2);
  const K_p = pressureCoefficient(beta_0);
  const C_e = beta_0 <= 30 ? beta_0 / 40 + 0.25 : 1;
  const P = 0.5 * rho * C_e * K_p * (v_n / cos(beta_0)) ** 2;
  return { ...angles, ...velocities, g, rho, alpha, v_n, K_p, C_e, P };
}

function baseAngles({ L, B, d, D_1, C_b, X, D_z, beta, gamma }: Point): Angles {
  const beta_k1 = 40 * (1.2 * (0.8 - X / L) * (1.2 - X / L) + 1) - 0.02 * (D_z - d) * (D_z - d - 20);
  const beta_k = beta <= 40 ? beta_k1 - sqrt(40 - beta) : beta_k1 + sqrt(beta - 40);
  const phi = arctan(1 / (tan(beta_k) * cos(gamma)));
  const windage = (D_1 - d) ** 2 / (B * d * C_b);
  const phi_h = windage <= 0.5 ? 0 : (7.8 * windage - 3.9) * cos(gamma);
  return { beta_k1, beta_k, phi, phi_h, beta_0: phi + phi_h - 35 };
}

function amendedAngles({ L, d, X, D_z, beta, gamma }: Point): Angles {
  const beta_k1 = 45 * (0.95 * (0.8 - X / L) * (1.2 - X / L) + 1) - 0.02 * (D_z - d) * (D_z - d - 20);
  const beta_k = beta <= 45 ? beta_k1 - sqrt(45 - beta) : beta_k1 + sqrt(beta - 45);
  const phi = arctan(1 / (tan(beta_k) * cos(gamma)));
  const phi_bF = L < 200 ? 35 : L < 400 ? -L / 25 + 43 : 27;
  const phi_b = X / L < 0.95 ? ((phi_bF - 33) / 0.15) * (X / L - 0.8) + 33 : phi_bF;
  return { beta_k1, beta_k, phi, phi_bF, phi_b, beta_0: phi - phi_b };
}

function pressureCoefficient(beta_0: number): number {
  if (below(beta_0, 3)) return 255.85;
  if (below(beta_0, 4)) return 758.6 * exp(-0.3623 * beta_0);
  if (below(beta_0, 6)) return 453.91 * exp(-0.2339 * beta_0);
  if (below(beta_0, 10)) return 335.41 * exp(-0.1835 * beta_0);
  if (below(beta_0, 15)) return 173.61 * exp(-0.1176 * beta_0);
  if (below(beta_0, 18)) return 80.523 * exp(-0.0664 * beta_0);
  return 1 + (PI ** 2 / 4) * cot(beta_0) ** 2;
}

function relativeVelocities({ L, d, V, X, D_z }: Point, amended: boolean): Results & Numbers<'v_x' | 'v_z'> {
  const v_s = 0.36 * V;
  const F_n = v_s / sqrt(L * g);
  const xi = max((X - L / 2) / (L / 2), amended ? 0.6 : 0.8);
  const zeta = max((D_z - d) / (L / 2), 0);
  const C_1 = (4.4 * xi - 6.31) * zeta;
  const C_2 = amended ? 0.095 * xi + 0.191 * F_n - 0.127 : 0.1 * xi + 0.435 * F_n - 0.162;
  const C_3 = (amended ? 11.8 / (xi - 0.459) + 4.96 : 6.37 / (xi - 0.449) + 10.73) * zeta ** 2;
  const C_4 = amended
    ? (-0.629 * F_n + 0.338) * xi + 0.666 * F_n - 0.109
    : (-1.27 * F_n + 0.41) * xi + 0.758 * F_n - 0.038;
  const v_x0 = v_s + C_2 * sqrt(L * g);
  const v_z0 = C_4 * sqrt(L * g);
  const least = amended ? 0 : -Infinity;
  const v_x = max((1 - C_1) * v_x0, least);
  const v_z = max((1 - C_3) * v_z0, least);
  return { v_s, F_n, xi, zeta, C_1, C_2, C_3, C_4, v_x0, v_z0, v_x, v_z };
}
