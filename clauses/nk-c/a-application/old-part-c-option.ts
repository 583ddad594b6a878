import type { Results } from 'hullproof/clause';

export function oldPartCOption(): Results {
  return { eligible: 'yes' };
}
