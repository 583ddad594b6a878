import type { Results } from 'hullproof/clause';

export function accommodationDeckPressure(): Results {
  return { P: 12.8 };
}
