import { above, atLeast, atMost, below, type Numbers, type Results, type Texts } from 'hullproof/clause';

type Inputs = Numbers<'y_min' | 'y_max' | 'z_min' | 'z_max' | 'y_deck' | 'z_deck' | 'z_camber' | 'z_db'> &
  Texts<'role' | 'curved' | 'runs_on'>;

export function strakePart(inputs: Inputs): Results {
  const top = topOf(inputs);
  const { z_min, z_max, z_deck, z_camber } = inputs;
  const isAloft = top === 'deck' || atLeast(z_min, z_deck - 0.02) || above(z_max, z_camber + 0.02);
  return { top, deck_level: isAloft ? 'aloft' : 'below', part: partOf(inputs, top) };
}

function topOf({ y_max, z_min, z_max, y_deck, z_deck, role, curved, runs_on }: Inputs): string {
  if (role === 'strength-deck') return curved === 'true' && above(y_max, y_deck + 0.02) ? 'gunwale' : 'deck';
  const isLevel = atMost(z_min - 0.02, z_deck) && atMost(z_deck, z_max + 0.02);
  return (role === 'deck' || role === 'stringer') && (isLevel || runs_on === 'true') ? 'deck' : 'none';
}

function partOf(inputs: Inputs, top: string): string {
  const { y_min, y_max, z_min, z_max, y_deck, z_deck, z_db, role, curved } = inputs;
  const isLow = below(z_min, 0.1 * z_deck);
  const reachesDeck = below(z_min, z_deck - 0.02) && atLeast(z_max, z_deck - 0.02);
  if (role === 'bottom' && curved === 'false' && atMost(y_min, 0.02)) return 'keel';
  if ((role === 'bottom' || role === 'side') && curved === 'true' && isLow) return 'bilge';
  if ((role === 'side' && !isLow && reachesDeck) || top === 'gunwale') return 'sheer';
  if (top === 'deck') return atLeast(y_max, y_deck - 0.02) ? 'stringer-plate' : 'strength-deck';
  const inBottom = atMost(z_max, z_db + 0.02);
  if (inBottom && role === 'deck') return 'inner-bottom';
  return inBottom && role === 'bulkhead' ? 'girder' : role;
}
