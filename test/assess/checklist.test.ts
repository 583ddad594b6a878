import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BAR, listBuiltIn, listInvented, PLATE, TANK } from '../support/checklist.js';
import { PILLAR } from '../support/files.js';

const limitsOf = ({ measure: { least, greatest } }) => [least, greatest];
const plateLimits = (plate, tank = TANK) =>
  limitsOf(listInvented([tank, { ...PLATE, ...plate }]).lineOf('PL', 't_gr'));

describe('limits', () => {
  test('a least value is rounded up, also where the design fails', () => {
    // 0.223 × 1200 / (2.72 − 4.2 / 8.1) = 121.5547
    for (const A_off of [140, 100])
      expect(limitsOf(listBuiltIn([{ ...PILLAR, A_off }]).lineOf('P-01', 'A_off'))).toEqual([
        121.6,
        undefined,
      ]);
  });

  test('a design that passes within the last step is its own limit', () => {
    expect(listBuiltIn([{ ...PILLAR, A_off: 121.56 }]).lineOf('P-01', 'A_off').measure.least).toBe(121.56);
  });

  test('a root face has two, and the greatest is rounded down', () => {
    const { lineOf } = listBuiltIn([{ id: 'W', kind: 'partial-penetration-weld', t: 20, f: 4 }]);
    expect(limitsOf(lineOf('W', 'f'))).toEqual([3, 6.6]);
  });

  test('a net requirement is given as gross thickness, in the worst load case', () => {
    const line = listInvented([TANK, PLATE]).lineOf('PL', 't_gr');
    expect(line.measure).toMatchObject({ basis: 'gross', designed: 13, least: 11.5 });
    expect(line.items.map(({ clause }) => clause).sort()).toEqual(['gauge/net', 'gauge/yield']);
  });

  test('a clause with no survey item counts too, and equality fails a strict limit', () => {
    expect(plateLimits({ s: 1000 })).toEqual([11.6, undefined]);
  });

  test('a failure that the measurement has no part in sets no limit', () => {
    expect(plateLimits({ s: 1050 })).toEqual([12.1, undefined]);
  });

  test('a thinner plate that passes by the rounding of its corrosion addition is not the limit', () => {
    // 7 mm net: 8.5 to 8.7 pass with 1.5 taken off, and 8.8 and 8.9 fail with 2.
    for (const t_gr of [9, 9.5, 11.25, 12, 15, 30])
      expect(plateLimits({ t_gr, t_c: 3 }, { ...TANK, h: 4.9 })).toEqual([9, undefined]);
  });

  test('every step from the limit to the design passes, and the next one fails', () => {
    const tenths = (min, max) => fc.integer({ min, max }).map((count) => count / 10);
    fc.assert(
      fc.property(
        tenths(20, 200),
        tenths(0, 40),
        tenths(3000, 10000),
        tenths(190, 300),
        (h, t_c, s, t_gr) => {
          const passes = (count) => {
            const net = count / 10 - Math.min(t_c, Math.floor(count / 25 + 0.5) / 2);
            return net >= Math.sqrt(10 * h) - 1e-9 && s / net < 100 - 1e-7;
          };
          let least = Math.round(t_gr * 10);
          while (passes(least - 1)) least--;
          expect(plateLimits({ t_c, s, t_gr }, { ...TANK, h })).toEqual([least / 10, undefined]);
        },
      ),
      { seed: 5, numRuns: 100 },
    );
  });

  test('a net value that is given directly is marked as net', () => {
    const { record } = listInvented([TANK, { id: 'PL', kind: 'plate', part_of: 'T', s: 600, t_off: 11 }]);
    expect(
      record.checklist.filter(({ member }) => member === 'PL').map(({ measure }) => measure),
    ).toMatchObject([{ name: 't_off', basis: 'net', designed: 11, least: 10 }]);
  });

  test('a gross value that a given net one passes by is not shown with the net limit', () => {
    const { record, lineOf } = listInvented([TANK, { ...PLATE, t_off: 11 }]);
    expect(lineOf('PL', 't_off').measure).toMatchObject({ basis: 'net', least: 10 });
    expect(limitsOf(lineOf('PL', 't_gr'))).toEqual([undefined, undefined]);
    expect(new Set(record.checklist.map(({ number }) => number)).size).toBe(record.checklist.length);
  });

  test('a tank’s value is limited by the plates that are part of it', () => {
    const others = [
      { id: 'T2', kind: 'tank', h: 1 },
      { ...PLATE, id: 'PL2', part_of: 'T2', t_gr: 8 },
    ];
    // 11.5² / 10
    expect(limitsOf(listInvented([TANK, PLATE, ...others]).lineOf('T', 'h'))).toEqual([0.76, 13.22]);
  });

  test('a supplier’s inputs are limited by what it supplies, and by a sum over members', () => {
    const bars = [BAR, { ...BAR, id: 'B2' }];
    expect(listInvented(bars).lineOf('B', 't_w').measure.least).toBe(9);
    expect(listInvented(bars).lineOf('B', 'h_w').measure.least).toBe(173.3);
    expect(listInvented(bars, { include: ['totals'] }).lineOf('B', 't_w').measure.least).toBe(10.5);
  });

  test('among many load cases, the one that sets a limit need not be the one that governs', () => {
    const { record, lineOf } = listInvented([{ id: 'G', kind: 'beam', Z_off: 101, t_w: 14 }]);
    expect([record.results[0].case.name, lineOf('G', 't_w').measure.least]).toEqual(['c', 9]);
  });

  test('a grade has a least level', () => {
    const plate = { id: 'E', kind: 'exposed-plate', material_class: 'III', t: 12, grade_off: 'E' };
    const { measure } = listBuiltIn([plate], { ship: { t_D: -22 } }).lineOf('E', 'grade_off');
    expect(measure.least_choice).toBe('D');
    expect(measure.acceptable).toEqual(expect.arrayContaining(['D', 'E', 'DH36']));
    expect(measure.acceptable).not.toContain('B');
  });

  test('a limit does not lean on an alternative that is not measured', () => {
    const trunk = { id: 'R', kind: 'rudder-trunk', C: 0.16, C_EQ: 0.39 };
    expect(listBuiltIn([trunk]).lineOf('R', 'C').measure.greatest).toBe(0.23);
  });

  test.each([
    ['incomplete', { W: undefined }],
    ['out-of-range', { l: 30 }],
  ])('a member that is %s keeps its line, with no limit', (outcome, change) => {
    expect(listBuiltIn([{ ...PILLAR, ...change }]).lineOf('P-01', 'A_off')).toMatchObject({
      outcome,
      measure: { unattainable: true },
    });
  });
});

describe('lines', () => {
  test('they go by stage, then by location, with frame 9 before frame 10', () => {
    const tanks = [
      { ...TANK, id: 'A' },
      { ...TANK, id: 'B', location: 'Fr. 10' },
      { ...TANK, id: 'C', location: 'Fr. 9' },
    ];
    expect(listInvented(tanks).record.checklist.map(({ stage, number }) => `${stage} ${number}`)).toEqual([
      ...['testing C/1', 'testing B/1', 'testing A/1'],
      ...['delivery C/2', 'delivery B/2', 'delivery A/2'],
    ]);
  });

  test('a number stays when other members are added before it', () => {
    const numbers = (members) => listInvented(members).record.checklist.map(({ number }) => number);
    const more = numbers([BAR, { ...PLATE, id: 'A' }, PLATE, TANK]);
    expect(more.filter((number) => /^(?:PL|T)\//.test(number))).toEqual(numbers([TANK, PLATE]));
  });

  test('the member with the least margin is marked, and any other from 0.95', () => {
    const marked = (areas) =>
      listBuiltIn(areas.map((A_off) => ({ ...PILLAR, id: `P${A_off}`, A_off })))
        .record.checklist.filter((line) => line.least_margin && line.measure?.name === 'A_off')
        .map(({ member }) => member);
    expect(marked([200, 150, 180])).toEqual(['P150']);
    expect(marked([122, 125, 130])).toEqual(['P122', 'P125']);
  });
});
