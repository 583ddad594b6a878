import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { copyOf, designWith, edit, TOY_PACK } from '../support/files.js';
import { BARGE, checkToy, resultOf } from '../support/toy.js';

const ship = { society: 'XX', type: 'barge', contract_date: '2024-01-01', B: 20 };
const tank = { id: 'T', kind: 'tank', z_top: 10, rho: 1 };
const plate = { id: 'P', kind: 'plate', part_of: 'T', y: 10, z: 3, s: 0.8, t_off: 10 };
const plateIn = (members, more = {}) =>
  resultOf(checkToy(designWith(members, { ship: { ...ship, ...more } })), 'P', 'plate');

describe('load cases', () => {
  const record = checkToy();

  test('every case is reported, and the worst governs', () => {
    // Heads of 7, 7 + 0.3 × 10 and 7 − 0.3 × 10 m.
    const result = resultOf(record, 'PL-1', 'plate');
    expect(result.cases.map(({ name, values }) => [name, Math.round(values.P)])).toEqual([
      ['upright', 70],
      ['port', 100],
      ['starboard', 40],
    ]);
    expect(result).toMatchObject({ outcome: 'pass', case: { name: 'port' } });
    expect(result.utilisation).toBeCloseTo(1, 12);
  });

  test('one failing case fails the member', () => {
    const result = resultOf(record, 'PL-2', 'plate');
    expect(result.cases.map(({ outcome }) => outcome)).toEqual(['pass', 'pass', 'fail']);
    expect(result).toMatchObject({ outcome: 'fail', case: { name: 'starboard' } });
  });

  test("a ship's clause is in the record once, however many members use it", () => {
    expect(record.results.filter(({ clause }) => clause === 'toy/heel').map(({ member }) => member)).toEqual([
      'ship',
    ]);
  });

  test('an interpolation says between which rows it ran', () => {
    const { lookup } = resultOf(record, 'ship', 'heel').steps.find(({ symbol }) => symbol === 'f_B');
    expect(lookup).toMatchObject({
      rows: [0, 1],
      interpolation: { keys: [10, 30], values: { f_B: [0.4, 0.2] } },
    });
  });

  test("a list is gathered from each member's governing case", () => {
    const total = resultOf(record, 'ship', 'total');
    expect(total.values.S).toBeCloseTo(10 + Math.sqrt(40), 9);
    expect(total.warnings).toEqual(['The sum is 16.32 mm.']);
    expect(total.origins.n).toEqual({ kind: 'procedure' });
  });

  test('a plot is worked for the governing member and case', () => {
    const [{ member, points }] = record.clauses.find(({ id }) => id === 'toy/pressure').plots;
    expect(member).toBe('PL-1');
    expect([points[0], points.at(-1)].map(({ at, values }) => [at[0], Math.round(values[0])])).toEqual([
      [0, 130],
      [10, 30],
    ]);
  });
});

describe('inputs from elsewhere', () => {
  test("a tank's input is traced to the tank's line, and a default to the rule", () => {
    const record = checkToy(designWith([{ ...tank, rho: undefined }, plate], { ship }));
    const { origins, values } = resultOf(record, 'P', 'pressure');
    expect(origins).toMatchObject({
      z_top: { kind: 'file', file: 'design.json' },
      rho: { kind: 'default' },
      f_h: { clause: 'toy/heel' },
    });
    expect(values.P).toBeCloseTo(102.5, 9);
    expect(record.coverage.unassessed_members).toEqual([]);
  });

  test('an input that is missing upstream is named downstream', () => {
    expect(plateIn([{ ...tank, z_top: undefined }, plate])).toMatchObject({
      outcome: 'incomplete',
      missing: ['P', 'z_top'],
    });
    expect(plateIn([{ ...plate, part_of: undefined }]).outcome).toBe('incomplete');
  });

  test('out of range upstream is out of range downstream', () => {
    expect(plateIn([tank, plate], { B: 35 })).toMatchObject({
      outcome: 'out-of-range',
      reason: expect.stringContaining('no row for B = 35'),
    });
  });

  test('a given value is warned of only where it is less onerous than the worst case', () => {
    expect(plateIn([tank, { ...plate, P: 90 }]).warnings).toEqual([
      'The given P, 90 kPa, is less onerous than the 100 kPa that toy/pressure gives.',
    ]);
    expect(plateIn([tank, { ...plate, P: 100 }]).warnings).toEqual([]);
  });

  test('a criterion on an optional input is not skipped in silence', () => {
    expect(plateIn([tank, { ...plate, s: undefined }]).warnings).toEqual([
      '"Spacing" was not checked, because s was not given.',
    ]);
  });

  test.each([
    [{ ...plate, part_of: 'T2' }, 'there is no such member'],
    [{ ...plate, part_of: 'P' }, 'holds no inputs for others'],
    [{ ...plate, z_top: 3 }, 'has no input "z_top"'],
  ])('a wrong link is refused: %j', (member, message) => {
    expect(() => plateIn([tank, member])).toThrow(message);
  });
});

describe('editions', () => {
  test.each([
    [{ contract_date: '2019-01-01', submission_date: '2019-12-31' }, null],
    [{ contract_date: '2019-01-01', submission_date: '2020-01-01' }, '2020-01-01'],
    [{ contract_date: '2024-12-31', submission_date: '2026-01-01' }, '2020-01-01'],
    [{ contract_date: '2024-12-31', early_application: true }, '2025-01-01'],
    [{ contract_date: '2025-01-01' }, '2025-01-01'],
  ])('%j selects %s', (dates, edition) => {
    expect(plateIn([tank, plate], dates).edition).toBe(edition);
  });

  test('the record cites the number in force, and says why', () => {
    const record = checkToy(designWith([tank, plate], { ship: { ...ship, early_application: true } }));
    expect(record.clauses.find(({ id }) => id === 'toy/plate')).toMatchObject({
      reference: 'Toy 3A',
      edition_reason: expect.stringContaining('applied early'),
    });
  });

  test('a clause for another ship type says so', () => {
    const record = checkToy(
      designWith([tank, plate], { ship: { ...ship, type: 'tug' }, include: ['totals'] }),
    );
    expect(resultOf(record, 'ship', 'total')).toMatchObject({
      outcome: 'not-applicable',
      reason: expect.stringContaining('barge'),
    });
  });
});

test.each([
  ['pressure.ts', '10 * rho', '11 * rho'],
  ['pressure.md', '10 \\rho', '11 \\rho'],
])('a run stops where %s disagrees with its other half', (file, from, to) => {
  const pack = copyOf(TOY_PACK);
  edit(join(pack, file), from, to);
  expect(() => checkToy(BARGE, pack)).toThrow(
    /pressure\.md:\d+:1: P is [\d.]+ as printed, but pressure\(\) gives/,
  );
});
