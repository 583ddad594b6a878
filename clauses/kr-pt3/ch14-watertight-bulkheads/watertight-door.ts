import type { Results, Texts } from 'hullproof/clause';

export function watertightDoor({ opening, use, remote }: Texts<'opening' | 'use' | 'remote'>): Results {
  const shutHold = opening === 'cargo-hold' && use === 'permanently-closed';
  return { allowed: remote === 'false' && (opening === 'crew' || shutHold) ? 'any' : 'sliding' };
}
