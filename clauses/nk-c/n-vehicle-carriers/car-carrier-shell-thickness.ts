import type { Numbers, Results } from 'hullproof/clause';

export function carCarrierShellThickness({ z_fd, h_s }: Numbers<'z_fd' | 'h_s'>): Results {
  return { z_min: z_fd + 2 * h_s };
}
