import { below, type Numbers, type Results } from 'hullproof/clause';

export function carCarrierShellZone({ z, z_fd, z_ud }: Numbers<'z' | 'z_fd' | 'z_ud'>): Results {
  const z_mid = (z_fd + z_ud) / 2;
  return { z_mid, zone: below(z, z_mid) ? 'lower' : 'upper' };
}
