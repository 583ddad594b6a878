import { describe, expect, test } from 'vitest';
import { checkSmallShip, emptied, resultIn } from '../support/small-container-ship.js';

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
    [
      'a short span under a full bending span',
      { BL: { span: 1.2, l_bdg: 2.4 } },
      'BL.1',
      /bending span shorter/,
    ],
    ['a strake with a short span', { B: { span: 1.2 } }, 'B', /its shorter span/],
    ['a longitudinal outside the shell', { SL: { web: 'outboard' } }, 'SL.1', /standing in the sea/],
    ['a longitudinal in the hold', { IL: { web: 'up' } }, 'IL.1', /standing in the hold/],
    ['a sniped longitudinal', { SL: { support: 'sniped' } }, 'SL.1', /may be sniped/],
    ['a section said to lie aft', { MID: { region: 'aft' } }, 'MID', /region puts it/],
  ])('%s', (_, changes, member, gap) => {
    expect(gapsOf(plain, member)).not.toMatch(gap);
    expect(gapsOf(checkSmallShip(changes), member)).toMatch(gap);
  });

  test('a bilge is held against a side that it meets at a knuckle', () => {
    const outcomeOf = (changes) => resultIn(checkSmallShip(changes), 'BG', 'bilge-strake').outcome;
    expect(outcomeOf({ BG: { radius: undefined, t: 15 } })).toBe('pass');
    expect(outcomeOf({ BG: { radius: undefined, t: 15 }, S: { t: 18 } })).toBe('fail');
  });

  test('a coaming or a girder that is drawn as a bulkhead is no more slender for it', () => {
    const requiredOf = (changes) => {
      const record = checkSmallShip(changes, { scope: ['buckling'] });
      return ['HC', 'CG'].map((member) => resultIn(record, member, 'plate-slenderness').values.t_sl);
    };
    // 800 / 100, and 850 / 125 × √(315 / 235).
    const expected = [expect.closeTo(8, 6), expect.closeTo(7.8728, 3)];
    expect(requiredOf({ HC: { role: 'bulkhead' }, CG: { role: 'bulkhead' } })).toEqual(expected);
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

describe('a careless input that eases a section is doubted', () => {
  const warningsOf = ({ results }, member) =>
    results.flatMap((result) => (result.member === member ? result.warnings : [])).join('\n');

  test('the ship as drawn raises no doubt', () => {
    const record = checkSmallShip();
    expect(['MID', 'HOLD', 'PW'].map((member) => warningsOf(record, member))).toEqual(['', '', '']);
  });

  test.each(['void', 'dry', 'accommodation'])('a hold that is called %s', (holds) => {
    const record = checkSmallShip({ HOLD: { holds } });
    expect(warningsOf(record, 'HOLD')).toContain(`place of a hold, but is given as ${holds}`);
  });

  test('a duct keel that is called void', () => {
    const duct = { id: 'PT', kind: 'space', y: 0.2, z: 1, holds: 'void' };
    const record = checkSmallShip({ CG: { y1: 0.4, y2: 0.4 }, GL: { y: 0.4 } }, { members: [duct] });
    expect(warningsOf(record, 'PT')).toMatch(/place of a duct keel/);
    expect(record.coverage.declarations).toMatchObject([{ choice: 'void', members: ['PT'] }]);
  });

  test('a void double side or double bottom is no hold', () => {
    const record = checkSmallShip({ WT: emptied('void'), DB: emptied('void') });
    expect([warningsOf(record, 'WT'), warningsOf(record, 'DB')]).toEqual(['', '']);
  });

  test.each([
    [{ T_BAL: 7.5 }, /ballast draught, 7.5 m, is unusually deep/],
    [{ T_BAL: 7.2 }, /not checked for fenders/],
    [{ B: 19.4 }, /drawn 20 m broad/],
    [{ L_LL: 12 }, /freeboard length/],
    [{ A_DK: 36, A_WL: 20 }, /deck forward/],
    [{ z_f: 14 }, /taken from the base line/],
  ])('%o', (ship, doubt) => {
    expect(warningsOf(checkSmallShip({}, { ship }), 'MID')).toMatch(doubt);
  });

  test('a stainless strake of a carbon grade, and a drawn tank that is cellular', () => {
    const { warnings, coverage } = checkSmallShip({ S: { material: 'stainless' }, WT: { cellular: true } });
    expect(warnings).toContainEqual(expect.stringMatching(/material of S is given as stainless/));
    expect(coverage.declarations.map(({ members }) => members)).toEqual([['WT'], ['S']]);
  });
});
