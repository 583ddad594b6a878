import { max, type Numbers, type Results } from 'hullproof/clause';

type Point = Numbers<'L' | 'z_top' | 'z_over' | 'l_t' | 'b_t' | 'z'>;

export function ballastHead({ L, z_top, z_over, l_t, b_t, z }: Point): Results {
  const h = (z_top + z_over) / 2 - z;
  const delta_h = (16 / L) * (max(l_t, 10) - 10) + 0.25 * (max(b_t, 10) - 10);
  return { h, delta_h, h_W: max(0.85 * (h + delta_h), h) };
}
