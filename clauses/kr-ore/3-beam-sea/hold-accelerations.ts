import type { Numbers, Results } from 'hullproof/clause';
import { accelerations, type Motion } from './accelerations.js';

export function holdAccelerations(hold: Motion & Numbers<'x_G' | 'y_G' | 'z_G'>): Results {
  return accelerations({ ...hold, x: hold.x_G, y: hold.y_G, z: hold.z_G });
}
