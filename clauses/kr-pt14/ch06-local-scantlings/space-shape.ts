import { above, abs, atLeast, below, type Numbers, type Results, type Texts } from 'hullproof/clause';

type Space = Numbers<'z_floor' | 'z_roof' | 'y_mid' | 'b_space' | 'b_shell' | 'z_tank_top'> &
  Texts<'given_as' | 'region'>;

const DRY = ['void', 'dry', 'machinery', 'accommodation'];

export function spaceShape(space: Space): Results {
  const { given_as, region } = space;
  const outline = outlineOf(space);
  const easesHold = region === 'cargo-hold' && [...DRY, 'pipe-tunnel', 'vehicle-space'].includes(given_as);
  if (outline === 'hold' && easesHold) return { outline, mistaken: 'container-hold' };
  return { outline, mistaken: outline === 'duct' && DRY.includes(given_as) ? 'pipe-tunnel' : 'none' };
}

function outlineOf({ z_floor, z_roof, y_mid, b_space, b_shell, z_tank_top }: Space): string {
  if (above(b_space, 0.25 * b_shell)) return atLeast(z_floor, z_tank_top - 0.05) ? 'hold' : 'other';
  return below(abs(y_mid), b_space) && below(z_floor + z_roof, 2 * z_tank_top) ? 'duct' : 'other';
}
