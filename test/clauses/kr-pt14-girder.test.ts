import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { calc, check } from '../../src/index.js';
import { packagePath } from '../../src/runtime/installation.js';
import { designWith } from '../support/files.js';

const DATES = { type: 'container', contract_date: '2025-07-01', submission_date: '2026-01-05' };
const ANALYSED = { L: 350, hold_analysis: true, global_analysis: true };
const FORM = { B: 51, D: 30, T_SC: 16, T_BAL: 9.6, C_B: 0.7, C_wp: 0.86, A_DK: 2900, A_WL: 1500, z_f: 17 };
const SHIP = { ...ANALYSED, ...FORM, z_sc: -13, bilge_keel: true, n: 15_000, W_cont: 11 };
const MOMENTS = {
  M_sw_hog: 75e5,
  M_sw_sag: -4e5,
  M_p_hog: 9e6,
  M_p_sag: -8e5,
  M_f_hog: 83e5,
  M_f_sag: -15e5,
};
const GIRDER = { I_y: 1120, I_z: 3400, z_n: 13.8, z_D: 30, z_T: 32, y_T: 23.4 };
const SECTION = { id: 'S', kind: 'hull-section', x: 175, ...GIRDER, ...MOMENTS, M_st_off: 3e5 };
const DECK = {
  id: 'H',
  kind: 'hull-point',
  part_of: 'S',
  grade: 'EH47',
  y: 25.5,
  z: 30,
  sigma_st: 0,
  sigma_wt: 0,
};
const STIFFENER = {
  id: 'PS',
  kind: 'panel-stiffener',
  direction: 'longitudinal',
  grade: 'AH36',
  l: 3.2,
  s: 840,
};
const PLATING = { t_p_gr: 24, t_c_p: 2.5, t_c_s: 2.5 };

const checked = (ship, members, rest = {}) =>
  check(designWith(members, { ship: { ...DATES, ...ship }, ...rest }));
const resultOf = (record, clause) => record.results.find((result) => result.clause === `kr-pt14/${clause}`);
const gapsOf = (record, member) =>
  record.not_checked
    .filter(({ members }) => members.includes(member))
    .map(({ reference, what }) => `${reference}: ${what}`);
const worked = (clause, inputs) =>
  calc({ clause: `kr-pt14/${clause}`, contract_date: DATES.contract_date, inputs });

describe('a listed hull section', () => {
  test('fails with too little inertia, though its stresses pass', () => {
    const record = checked(SHIP, [{ ...SECTION, I_y: 925, z_n: 14.5, z_T: 30 }, DECK]);
    expect(resultOf(record, 'hull-girder-normal-stress').outcome).toBe('pass');
    expect(resultOf(record, 'hull-girder-stiffness')).toMatchObject({
      outcome: 'fail',
      values: { I_req: expect.closeTo(940, 0) },
    });
  });

  test('takes its wave moments from its position, whatever milder shares it gives', () => {
    const record = checked(SHIP, [
      { ...SECTION, f_m_hog: 0.6, f_m_sag: 0.65 },
      { ...DECK, grade: 'AH32' },
    ]);
    expect(resultOf(record, 'hull-girder-normal-stress')).toMatchObject({
      outcome: 'fail',
      utilisation: expect.closeTo(1.031, 3),
    });
    expect(resultOf(record, 'vertical-wave-moment').warnings).toHaveLength(2);
  });

  test.each([{ M_p_hog: 1e6 }, { M_f_hog: 1e6 }, { M_p_sag: -1e5 }, { M_f_sag: 0 }])(
    'fails where %o does not cover the moment at sea',
    (moment) => {
      const record = checked(SHIP, [{ ...SECTION, ...moment }, DECK]);
      expect(resultOf(record, 'still-water-moments').outcome).toBe('fail');
      expect(record.verdict).toBe('fail');
    },
  );

  test('does not pass with its moments in MNm, even where the loads are out of its scope', () => {
    const thousandths = Object.fromEntries(
      Object.entries(MOMENTS).map(([name, value]) => [name, value / 1000]),
    );
    const record = checked(SHIP, [{ ...SECTION, ...thousandths }, DECK], { scope: ['hull-girder-strength'] });
    expect(resultOf(record, 'hull-girder-normal-stress').outcome).toBe('out-of-range');
    expect(record.verdict).toBe('incomplete');
  });

  test('says what it cannot show, and checks an ultimate capacity that is given', () => {
    const bare = checked(SHIP, [SECTION, DECK]);
    expect(bare.verdict).toBe('pass');
    expect(gapsOf(bare, 'S').join('\n')).toMatch(/shear stress[^]*Buckling[^]*M_U_hog/);
    const weak = checked(SHIP, [{ ...SECTION, M_U_hog: 22e6, M_U_sag: -22e6 }, DECK]);
    expect(resultOf(weak, 'ultimate-strength').outcome).toBe('fail');
  });
});

describe('a container ship, whatever its scope', () => {
  const member = { ...STIFFENER, ...PLATING, profile: 'T 400x12+150x20' };

  test('is out of range with a hull form that the rules do not cover', () => {
    const record = checked({ ...SHIP, B: 75, C_B: 0.5 }, [member], { scope: ['buckling'] });
    expect(resultOf(record, 'hull-form-limits')).toMatchObject({
      outcome: 'out-of-range',
      reason: expect.stringContaining('Pt 13'),
    });
  });

  test('fails with a fatigue life under 25 years', () => {
    expect(checked({ ...ANALYSED, T_DF: 10 }, [member]).verdict).toBe('fail');
  });

  test('needs neither particular where nothing else does', () => {
    expect(checked(ANALYSED, [member]).verdict).toBe('pass');
  });
});

describe('a listed stiffener', () => {
  const of = (profile, changes = {}) =>
    checked(ANALYSED, [{ ...STIFFENER, ...PLATING, profile, ...changes }]);

  test('fails with a slender web', () => {
    expect(resultOf(of('FB 300x9'), 'stiffener-proportions')).toMatchObject({
      outcome: 'fail',
      values: { t_w: 6.5, t_sl: expect.closeTo(16.76, 2) },
    });
  });

  test('takes the limit of a bulb from its profile', () => {
    const { outcome, values } = resultOf(of('HP 320x11'), 'stiffener-proportions');
    expect({ outcome, C_web: values.C_web }).toEqual({ outcome: 'pass', C_web: 45 });
    expect(resultOf(of('HP 370x11'), 'stiffener-proportions').outcome).toBe('fail');
  });

  test('counts a slender flange only as far out as the rule allows', () => {
    expect(resultOf(of('L 150x90x9', { l: 3.75, t_p_gr: 14 }), 'stiffener-inertia')).toMatchObject({
      outcome: 'fail',
      utilisation: expect.closeTo(1.025, 3),
    });
  });
});

describe('members with stresses from a model', () => {
  const loads = { grade: 'AH32', criteria: 'AC-SD', sigma_x: 150, sigma_y: 45, tau: 30 };
  const floor = {
    id: 'F',
    kind: 'buckling-panel',
    a: 2000,
    b: 840,
    t_p: 13,
    structure: 'double-skin-web',
    ...loads,
  };
  const method = { element: 'floor', free_edge: false };

  test('a panel must name its method, and the one that its element needs', () => {
    expect(checked(ANALYSED, [floor]).verdict).toBe('incomplete');
    expect(
      resultOf(checked(ANALYSED, [{ ...floor, ...method, method_off: 'SP-A' }]), 'buckling-method').outcome,
    ).toBe('fail');
    const record = checked(ANALYSED, [{ ...floor, ...method, method_off: 'SP-B' }]);
    expect(record.verdict).toBe('pass');
    expect(resultOf(record, 'plate-buckling').values.eta).toBeCloseTo(0.813877, 5);
  });

  test('a compression that is typed as a solver prints it is doubted', () => {
    const record = checked(ANALYSED, [
      { ...floor, ...method, method_off: 'SP-B', sigma_x: -150, sigma_y: -45 },
    ]);
    expect(resultOf(record, 'reference-stresses').warnings).toEqual([expect.stringContaining('tension')]);
  });

  test('a stiffener may be given by its profile', () => {
    const member = {
      ...STIFFENER,
      ...PLATING,
      ...loads,
      kind: 'buckling-stiffener',
      profile: 'T 400x12+150x20',
      P: 150,
    };
    const record = checked(ANALYSED, [member]);
    expect(record.verdict).toBe('pass');
    expect(resultOf(record, 'stiffener-buckling').values.eta).toBeCloseTo(0.490879, 5);
  });
});

describe('buckling', () => {
  // Model-computed from the rules, apart from this code.
  const lines = readFileSync(packagePath('test/fixtures/buckling-cases.jsonl'), 'utf8').trim().split('\n');

  test('agrees with the reference cases', () => {
    for (const { expect: expected, ...request } of lines.map((line) => JSON.parse(line))) {
      const { outcome, values } = calc(request);
      expect({ outcome, eta: values.eta }, JSON.stringify(request)).toEqual({
        outcome: expected.outcome,
        eta: expect.closeTo(expected.values.eta, 7),
      });
    }
  });

  const whole = (min, max) => fc.integer({ min, max });
  const seeded = { seed: 20_250_701, numRuns: 60 };
  const common = { R_eH: fc.constantFrom(235, 315, 355), tau: whole(0, 120), criteria: fc.constant('AC-SD') };

  test('of a plate grows in step with its stresses', () => {
    const panel = fc.record({
      ...common,
      a: whole(1000, 5000),
      b: whole(500, 1000),
      t_p: whole(7, 30),
      sigma_x: whole(-200, 250),
      sigma_y: whole(-100, 100),
      psi_x: whole(-2, 1),
      psi_y: whole(-2, 1),
    });
    const property = fc.property(panel, (inputs) => {
      const doubled = {
        ...inputs,
        sigma_x: 2 * inputs.sigma_x,
        sigma_y: 2 * inputs.sigma_y,
        tau: 2 * inputs.tau,
      };
      expect(worked('plate-buckling', doubled).values.eta).toBeCloseTo(
        2 * worked('plate-buckling', inputs).values.eta,
        9,
      );
    });
    fc.assert(property, seeded);
  });

  test('of a stiffener converges, and never passes with more load where it failed', () => {
    const support = fc.constantFrom('continuous', 'one-sniped', 'sniped');
    const sizes = {
      h_w: whole(150, 450),
      t_w: whole(8, 14),
      b_f: whole(60, 150),
      t_f: whole(10, 20),
      t_p: whole(9, 25),
      s: whole(600, 900),
      l: whole(2, 5),
    };
    const stiffener = fc.record({
      ...common,
      ...sizes,
      support,
      flange: fc.constantFrom('tee', 'angle'),
      sigma_x: whole(20, 300),
      P: whole(-150, 150),
    });
    const property = fc.property(stiffener, (inputs) => {
      const less = worked('stiffener-buckling', inputs);
      const more = worked('stiffener-buckling', {
        ...inputs,
        sigma_x: 1.1 * inputs.sigma_x,
        tau: 1.1 * inputs.tau,
        P: 1.1 * inputs.P,
      });
      if (less.values.gamma_c > 0.01) expect(less.values.U).toBeGreaterThan(0.999_999);
      if (less.outcome === 'fail') expect(more.outcome).toBe('fail');
    });
    fc.assert(property, seeded);
  });
});

test('a criterion on a sagging moment, whose sign it turns, is in the unit of that moment', () => {
  const limits = { M_sw_hog: 8e6, M_sw_sag: -1e6, M_p_hog: 1e7, M_p_sag: -2e6, M_sw_h: 8e6 };
  const { criteria } = worked('still-water-moments', { load_set: 'SEA-2', ...limits });
  expect(criteria[1].comparisons).toMatchObject([{ offered: 2e6, required: 1e6, unit: 'kNm' }]);
});
