import { floor } from 'hullproof/clause';

/** To the nearest half millimetre. A tie goes up. */
export const nearestHalf = (t: number): number => floor(2 * t + 0.5) / 2;
