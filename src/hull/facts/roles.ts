import { plateAt } from '../cases.js';
import type { Hull } from '../hull.js';
import { JOINED } from '../plane.js';
import type { Plate } from '../plating.js';
import { factsOf, slopeOf } from './fact.js';
import { extentOf } from './members.js';
import { acrossSeams, DECKS, innerHullOf, within } from './neighbours.js';
import { FLATTEST, hasFreeEdge, isHold, STEEPEST } from './surroundings.js';

/** Whether neither it nor the deck that it runs into comes down to this height, as on top of a coaming. */
function standsApart(plate: Plate, z: number): boolean {
  return [plate, ...within(plate, DECKS, Infinity)].every((each) => extentOf(each)[1] > z + JOINED);
}

function partsHold({ row }: Plate, hull: Hull): boolean {
  const member = hull.members.get(row.id);
  if (member?.kind !== 'strake') return false;
  return member.shares.some(({ faces }) => isHold(faces[0], hull) !== isHold(faces[1], hull));
}

/** Whether a strake plainly is what another role names. A slope between level and upright fits any. */
function isMisnamed(plate: Plate, hull: Hull): boolean {
  const { curve, row } = plate;
  const { deck, hatch, innerBottom = 0 } = hull.landmarks;
  const [starboard, bottom, port, top] = extentOf(plate);
  const slope = slopeOf(curve.tangentAt(curve.length / 2));
  const curved = curve.circle !== undefined;
  const [level, upright] = [!curved && slope < FLATTEST, !curved && slope > STEEPEST];
  const onCentreline = starboard <= JOINED && port >= -JOINED;
  const [belowDeck, aboveDeck] = [top < deck[1] - JOINED, top > deck[1] + JOINED];
  const isInnerBottom = (): boolean => level && top <= innerBottom + JOINED && partsHold(plate, hull);

  switch (row.role) {
    case 'keel':
      return !onCentreline && !level;
    case 'bottom':
      return !onCentreline && (upright || !belowDeck);
    case 'bilge':
      if (onCentreline || !belowDeck) return true;
      return (level || upright) && !acrossSeams(plate).some((next) => next.curve.circle);
    case 'side':
      return level;
    case 'sheer':
      return level || bottom < deck[1] / 4;
    case 'strength-deck':
      return upright || (hasFreeEdge(plate) && standsApart(plate, deck[1]));
    case 'deck':
    case 'stringer':
      // With no strength deck drawn, the deck is taken at the top of the shell.
      return upright || isInnerBottom() || (!hatch && !belowDeck && bottom <= deck[1] + JOINED);
    case 'inner-bottom':
      return upright;
    case 'bulkhead':
      return isInnerBottom() || (level && !belowDeck && !aboveDeck);
    case 'girder': {
      if (level) return !hasFreeEdge(plate);
      const atInnerHull = innerHullOf(hull) > 0 && Math.max(-starboard, port) >= innerHullOf(hull) - JOINED;
      return atInnerHull && !aboveDeck && partsHold(plate, hull);
    }
    case 'coaming':
      // That of a tween deck's hatch has one space all round it.
      return !aboveDeck && (!belowDeck || bottom < innerBottom || partsHold(plate, hull));
    default:
      return false;
  }
}

export const ROLE_FACTS = factsOf('strake.', plateAt, {
  misnamed: [
    'Whether its slope or place is plainly not that of its role',
    '',
    (plate, { hull }) => isMisnamed(plate, hull),
  ],
});
