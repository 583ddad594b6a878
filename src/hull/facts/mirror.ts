import { isStarboard, plateAt } from '../cases.js';
import { factsOf } from './fact.js';

export const MIRROR_FACTS = factsOf('mirror.', plateAt, {
  image: [
    'Whether this case is the starboard image of a member that is drawn to port',
    '',
    (plate, at) => !plate.centreline && isStarboard(at),
  ],
  faces: [
    'Whether the plating lies on the centreline of a half section, so that each side of the ship gives one face',
    '',
    (plate, { hull }) => hull.half && plate.centreline,
  ],
});
