import { describe, expect, test } from 'vitest';
import { carCarrier, changed, fixture, hullOf, oreCarrier, standpoint, tanker } from './sections.js';

const feeder = fixture('feeder').members;

function misnamedIn(members) {
  const hull = hullOf(members);
  expect(hull.faults).toEqual([]);
  return members
    .filter(({ kind, role }) => kind === 'strake' && role !== 'cover')
    .map(({ id }) => id)
    .filter((id) => standpoint(hull, id).fact('strake.misnamed') === 'true');
}

describe('a strake is misnamed', () => {
  test.each([
    ['feeder', feeder],
    ['tanker', tanker()],
    ['ore carrier', oreCarrier()],
    ['car carrier', carCarrier()],
  ])('nowhere in the %s', (_, members) => {
    expect(misnamedIn(members)).toEqual([]);
  });

  test.each([
    ['K', 'bilge'],
    ['B2', 'side'],
    ['B2', 'bilge'],
    ['BG', 'keel'],
    ['BG', 'sheer'],
    ['S2', 'bottom'],
    ['SH', 'bilge'],
    ['UD', 'coaming'],
    ['UD', 'deck'],
    ['UD', 'bulkhead'],
    ['HC', 'strength-deck'],
    ['HT', 'strength-deck'],
    ['IB2', 'stringer'],
    ['IB2', 'bulkhead'],
    ['IH3', 'girder'],
    ['IH3', 'inner-bottom'],
    ['IH4', 'coaming'],
    ['G2', 'stringer'],
    ['D2', 'girder'],
  ])('where %s is called %s', (id, role) => {
    expect(misnamedIn(changed(feeder, id, { role }))).toEqual([id]);
  });

  test.each([
    ['K', 'bottom'],
    ['S1', 'bilge'],
    ['SH', 'side'],
    ['HP', 'inner-bottom'],
    ['G4', 'bulkhead'],
    ['D2', 'stringer'],
  ])('not where %s is called %s', (id, role) => {
    expect(misnamedIn(changed(feeder, id, { role }))).toEqual([]);
  });
});
