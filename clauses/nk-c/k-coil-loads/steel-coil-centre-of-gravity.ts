import type { Numbers, Results } from 'hullproof/clause';

export function steelCoilCentreOfGravity({ x_hold, B_H }: Numbers<'x_hold' | 'B_H'>): Results {
  return { x_sc: x_hold, y_sc_port: B_H / 4, y_sc_stbd: -B_H / 4 };
}
