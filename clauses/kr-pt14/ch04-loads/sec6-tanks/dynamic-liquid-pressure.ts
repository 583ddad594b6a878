import { abs, min, PI, type Numbers, type Results, type Rule, type Texts } from 'hullproof/clause';

type Inputs = Numbers<
  | 'rho'
  | 'f_beta'
  | 'x'
  | 'y'
  | 'z'
  | 'a_X'
  | 'a_Y'
  | 'a_Z'
  | 'x_0'
  | 'y_0'
  | 'z_0'
  | 'l_fs'
  | 'b_top'
  | 'phi'
  | 'theta'
> &
  Texts<'tank' | 'assessment'>;

export function dynamicLiquidPressure(inputs: Inputs, { since }: Rule): Results {
  const { rho, f_beta, x, y, z, a_X, a_Y, a_Z, x_0, y_0, z_0, l_fs, b_top, phi, theta, tank, assessment } =
    inputs;
  const fuels = since('2025-07-01') ? ['lng-fuel', 'fuel-oil', 'methanol-fuel'] : ['lng-fuel', 'fuel-oil'];
  const ullage = since('2022-07-01') && fuels.includes(tank);
  const factor = (strength: number, size: number, angle: number): number => {
    if (!ullage) return 1;
    return assessment === 'strength' ? strength : min(0.5 + (abs(z_0 - z) / size) * (180 / (angle * PI)), 1);
  };
  const [f_ull_l, f_ull_t] = [factor(0.62, l_fs, phi), factor(0.67, b_top, theta)];
  const P_ld = f_beta * rho * (a_Z * (z_0 - z) + f_ull_l * a_X * (x_0 - x) + f_ull_t * a_Y * (y_0 - y));
  return { ullage: String(ullage), f_ull_l, f_ull_t, P_ld };
}
