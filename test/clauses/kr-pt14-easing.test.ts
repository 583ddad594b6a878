import { describe, expect, test } from 'vitest';
import { checkSmallShip, resultIn } from '../support/small-container-ship.js';

const gapsOf = ({ not_checked }, member) =>
  not_checked
    .filter(({ members }) => members.includes(member))
    .map(({ what }) => what)
    .join('\n');

describe('another description of a section does not ease it in silence', () => {
  const plain = checkSmallShip();

  test.each([
    ['a girder drawn as a stringer', { CG: { role: 'stringer' } }, 'CG', /role of the strake does not fit/],
    ['a short bending span', { BL: { l_bdg: 2 } }, 'BL.1', /bending span shorter/],
    ['a short span', { BL: { span: 1.2 } }, 'BL.1', /bending span shorter/],
    ['a sniped longitudinal', { SL: { support: 'sniped' } }, 'SL.1', /may be sniped/],
    ['a section said to lie aft', { MID: { region: 'aft' } }, 'MID', /region puts it/],
  ])('%s', (_, changes, member, gap) => {
    expect(gapsOf(plain, member)).not.toMatch(gap);
    expect(gapsOf(checkSmallShip(changes), member)).toMatch(gap);
  });

  test('a free edge, and a strake left out of the hull girder', () => {
    const loads = { Q_sw_pos: 9000, Q_sw_neg: -9000, Q_p_pos: 10_000, Q_p_neg: -10_000, M_st_off: 20_000 };
    const record = checkSmallShip({ MID: loads, D2: { efficiency: 0 } }, { scope: ['buckling'] });
    expect(['HC', 'D2', 'IH'].map((member) => gapsOf(record, member))).toEqual([
      expect.stringMatching(/free edge is stiff enough/),
      expect.stringMatching(/than its efficiency says/),
      expect.not.stringMatching(/free edge|efficiency/),
    ]);
  });

  test('a sniped longitudinal is not worked with fixed ends', () => {
    const record = checkSmallShip({ SL: { support: 'one-sniped' } });
    expect(resultIn(record, 'SL.1', 'stiffener-lateral-pressure').outcome).toBe('out-of-range');
  });

  test('a side drawn as bilge still takes the fenders', () => {
    const { values } = resultIn(checkSmallShip({ S: { role: 'bilge' } }), 'S', 'side-plating-fender');
    // Its widest panel in the zone runs from the second deck, at 8.7 m, to the longitudinal at 9.85 m.
    expect(values.t).toBeCloseTo(26 * (1.15 + 0.7) * ((20 * 7.5) / 315 ** 2) ** 0.25, 6);
  });

  test('a keel in two rows is held against the bottom in both', () => {
    const outer = {
      id: 'K2',
      kind: 'strake',
      role: 'keel',
      y1: 0.5,
      z1: 0,
      y2: 1,
      z2: 0,
      t: 14,
      grade: 'DH32',
    };
    const ship = { contract_date: '2022-06-30', submission_date: '2022-06-30' };
    const record = checkSmallShip({ K: { y2: 0.5, t: 12.5 } }, { ship, members: [outer] });
    expect(resultIn(record, 'K', 'keel-plating').outcome).toBe('fail');
  });
});
