import { describe, expect, test } from 'vitest';
import { calc, check } from '../../src/index.js';
import { designWith } from '../support/files.js';

const DATES = { contract_date: '2026-01-10', submission_date: '2026-05-04' };
const checked = (ship, members, rest = {}) =>
  check(designWith(members, { ship: { ...DATES, ...ship }, ...rest }));
const resultOf = (record, clause) => record.results.find((result) => result.clause === clause);
const gapsOf = (record, member) =>
  record.not_checked.filter(({ members }) => members.includes(member)).map(({ reference }) => reference);

describe('an ore carrier', () => {
  const ship = { type: 'ore-carrier', L: 310, B: 54, D: 27, T_SC: 20, C_B: 0.84 };
  const station = { id: 'ST', kind: 'girder-station', x: 160, f_m: 1, M_s_full: -4e6 };
  const target = { id: 'BM', kind: 'moment-target', part_of: 'ST', wave: 'hogging', M_V_FEM: 1e6 };
  const hogging = 0.19 * 10.75 * 310 ** 2 * 54 * 0.84;

  test('takes its distribution factors from the place of the station', () => {
    const { values } = resultOf(checked(ship, [station]), 'kr-ore/vertical-wave-loads');
    expect(values).toMatchObject({ C_2: 1, C_3: 0.7, C_4: 0.7, M_w_hog: expect.closeTo(hogging, 0) });
  });

  test('does not reach its target by a milder factor than its place gives', () => {
    const record = checked(ship, [
      { ...station, C_2: 0.5 },
      { ...target, M_s: 6e6, M_off: 6e6 + 0.6 * hogging },
    ]);
    expect(resultOf(record, 'kr-ore/target-bending-moment')).toMatchObject({
      outcome: 'fail',
      values: { M_v_targ: expect.closeTo(6e6 + hogging, 0) },
    });
    expect(resultOf(record, 'kr-ore/vertical-wave-loads').warnings).toEqual([expect.stringContaining('C_2')]);
  });

  test('does not reach it by a still-water moment that opposes the wave', () => {
    expect(checked(ship, [station, { ...target, M_s: -3e6, M_off: hogging - 2e6 }]).verdict).toBe('fail');
  });

  test("may not take a container ship's material factor, and is told that buckling is left out", () => {
    const stresses = { direction: 'longitudinal', beam_sea: false, sigma_x: 200, sigma_y: 0, tau: 0 };
    const withFactor = (K) => checked(ship, [{ id: 'E', kind: 'fe-element', K, ...stresses }]);
    expect(withFactor(0.62).verdict).toBe('incomplete');
    expect(gapsOf(withFactor(0.72), 'E')).toEqual([expect.stringContaining('(7)')]);
  });

  test.each([
    ['beam_sea', { direction: 'transverse', beam_sea: true }],
    ['direction', { direction: 'longitudinal', beam_sea: false }],
  ])('is asked to confirm the %s by which an element passes', (input, declared) => {
    const element = { id: 'E', kind: 'fe-element', K: 1, sigma_x: 0.8 * 235, sigma_y: 0, tau: 0 };
    const { verdict, coverage } = checked(ship, [{ ...element, ...declared }]);
    expect(verdict).toBe('pass');
    expect(coverage.declarations).toMatchObject([{ input, members: ['E'] }]);
  });

  test('fails with a mesh of two spacings', () => {
    const model = { id: 'FE', kind: 'ore-hold-model', region: 'fore', aspect: 2, b_el: 1600, s: 800 };
    expect(checked({ ...ship, multi_port: false }, [model]).verdict).toBe('fail');
  });
});

describe('a ClassNK ship', () => {
  const carrier = { society: 'NK', type: 'car-carrier', L: 195, L_c: 192, z_fd: 13, z_ud: 33, h_s: 2.3 };
  const shell = { id: 'S', kind: 'superstructure-shell', framing: 'transverse', a: 2500, b: 650, z: 14 };
  const low = (t_gr) => checked(carrier, [{ ...shell, sigma_Y: 235, t_gr, t_c: 1 }]);
  const deck = { id: 'D', kind: 'car-deck-plate', wheeled_only: true, t_gr: 7 };

  test('names the least thickness that its low shell is not checked for, and fails a thin one', () => {
    expect([low(12).verdict, low(5).verdict]).toEqual(['pass', 'fail']);
    expect(gapsOf(low(12), 'S')).toContainEqual(expect.stringContaining('3.5.1.1'));
  });

  test.each([
    ['contracted before the present Part C', { contract_date: '2023-02-01' }],
    ['built to Old Part C by choice', { old_part_c: true, ASR: false }],
    ['shorter than 90 m', { L: 80, L_c: 78 }],
  ])('is out of range if %s, whatever the scope', (_, ship) => {
    const record = checked({ ...carrier, ...ship }, [deck], { scope: ['vehicle-carriers'] });
    expect(record.verdict).toBe('incomplete');
    expect(resultOf(record, 'nk-c/governing-rules').outcome).toBe('out-of-range');
  });

  test('does not hide a thin flange by saying that the profile has none', () => {
    const stiffener = { id: 'L', kind: 'car-deck-stiffener', wheeled_only: true, flanged: false };
    expect(checked(carrier, [{ ...stiffener, profile: 'T 100x6+50x4' }]).verdict).toBe('fail');
  });

  test('needs the soft bracket though the damage is given', () => {
    const ship = { society: 'NK', type: 'container', L_c: 250, B: 40, T_SC: 14, T_FD: 25 };
    const spot = { id: 'H', kind: 'hot-spot', detail: 'side-longitudinal', z: 9, eta: 1, D: 0.2 };
    const record = checked(ship, [{ ...spot, displacement: 'factor', soft_bracket: false }]);
    expect(resultOf(record, 'nk-c/container-relative-displacement').outcome).toBe('fail');
  });

  test('counts a key coil in one and a half tiers, and refuses a roll angle in radians', () => {
    const coils = { W_SC: 22, n_1: 1.5, n_2: 4, n_3: 3, key_coil: 'other', C_WDz: 0.9, a_ze: 4 };
    const load = (inputs) =>
      calc({ clause: 'nk-c/steel-coil-load', ...DATES, inputs: { ...coils, ...inputs } });
    expect(load({ location: 'inner-bottom' }).values.F_SC).toBeCloseTo(1.4 * 22 * 2 * (9.81 + 3.6), 6);
    expect(load({ location: 'longitudinal-bulkhead', theta: 0.42 }).outcome).toBe('out-of-range');
  });
});
