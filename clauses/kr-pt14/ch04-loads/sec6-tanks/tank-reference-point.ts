import type { Numbers, Results } from 'hullproof/clause';

export function tankReferencePoint({
  x_aft,
  x_fwd,
  y_stbd,
  y_port,
  z_top,
  a_X,
  a_Y,
}: Numbers<'x_aft' | 'x_fwd' | 'y_stbd' | 'y_port' | 'z_top' | 'a_X' | 'a_Y'>): Results {
  return { x_0: a_X > 0 ? x_fwd : x_aft, y_0: a_Y > 0 ? y_port : y_stbd, z_0: z_top };
}
