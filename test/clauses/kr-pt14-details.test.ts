import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { calc, type CalcRequest } from '../../src/index.js';

type Inputs = CalcRequest['inputs'];

const [BEFORE, AMENDED, LATEST] = ['2022-06-30', '2022-07-01', '2025-07-01'];
const RUNS = { seed: 14, numRuns: 60 };
const NOISE = 1e-9;

const dates = fc.constantFrom(BEFORE, AMENDED, LATEST);
const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
const growth = between(1.01, 2);

function value(clause: string, name: string, contract_date: string, inputs: Inputs): number {
  const { values, reason } = calc({ clause: `kr-pt14/${clause}`, contract_date, inputs });
  expect(values[name], reason).toBeTypeOf('number');
  return Number(values[name]);
}

describe('sniped ends', () => {
  const stiffeners = fc.record({
    l: between(1, 5),
    s: between(500, 900),
    P: between(5, 200),
    k: fc.constantFrom(1, 0.78, 0.72),
    criteria: fc.constantFrom('AC-S', 'AC-SD', 'AC-T'),
    t_off: fc.constant(10),
  });

  it('need plating that grows as the root of the pressure', () => {
    const property = fc.property(dates, stiffeners, growth, (date, stiffener, factor) => {
      const loaded = value('sniped-end', 't_req', date, { ...stiffener, P: stiffener.P * factor });
      expect(loaded / value('sniped-end', 't_req', date, stiffener)).toBeCloseTo(Math.sqrt(factor), 9);
    });
    fc.assert(property, RUNS);
  });

  it('need no more plating after the amendment', () => {
    const property = fc.property(stiffeners, (stiffener) => {
      const old = value('sniped-end', 't_req', BEFORE, stiffener);
      expect(value('sniped-end', 't_req', AMENDED, stiffener)).toBeLessThanOrEqual(old);
    });
    fc.assert(property, RUNS);
  });
});

describe('a stiffener crossing a primary member', () => {
  const fixed = {
    ...{
      s_1: 840,
      s_2: 840,
      S_1: 3.2,
      S_2: 3.2,
      phi_w1: 90,
      phi_w2: 90,
      P_2: 100,
      t_w: 12,
      t_lug: 10,
      w: 160,
    },
    ...{ slot: 'direct-and-lug', connected: true, l_c: 200 },
  };
  const joints = fc
    .record({ P_1: between(20, 300), l_d: between(150, 300), A_w: between(10, 31), symmetric: fc.boolean() })
    .map((joint) => ({ ...fixed, ...joint }));

  it('sheds load from the web stiffener as the shear connection grows', () => {
    const property = fc.property(joints, growth, (joint, factor) => {
      const symmetric = { ...joint, symmetric: true };
      const longer = value('connection-load', 'W_2', AMENDED, { ...symmetric, l_d: joint.l_d * factor });
      expect(longer).toBeLessThan(value('connection-load', 'W_2', AMENDED, symmetric));
    });
    fc.assert(property, RUNS);
  });

  it('is never worked harder under milder criteria', () => {
    const steel = { grade: 'AH32', weld: 'double-fillet', sides: 'single', A_wc: 15 };
    const property = fc.property(dates, joints, fc.constantFrom('eta_wc', 'eta_t'), (date, joint, name) => {
      const used = ['AC-I', 'AC-T', 'AC-SD', 'AC-S'].map((criteria) =>
        value('connection-stress', name, date, { ...joint, ...steel, criteria }),
      );
      expect(used).toEqual(used.toSorted((first, second) => first - second));
    });
    fc.assert(property, RUNS);
  });

  it('has a collar load factor with no step between its bands', () => {
    const factor = (A_w: number) => value('collar-load-factor', 'f_c', AMENDED, { symmetric: true, A_w });
    expect(factor(14.000001)).toBeCloseTo(factor(14), 6);
  });
});

describe('LNG in the model', () => {
  it('weighs as much as the fuel and the containment system together', () => {
    const property = fc.property(between(0.5, 0.6), between(2000, 2e4), growth, (rho_c, V_C, factor) => {
      const V_Hull = V_C * factor;
      const mass = value('lng-density', 'rho_adj', AMENDED, { rho_c, V_C, V_Hull }) * V_Hull;
      expect(mass).toBeCloseTo(rho_c * V_C + 0.12 * (V_Hull - V_C), 6);
    });
    fc.assert(property, RUNS);
  });
});

describe('slenderness', () => {
  const stiffeners = fc.record({
    l: between(1, 5),
    A_eff: between(50, 250),
    R_eH: fc.constantFrom(235, 315, 355),
    direction: fc.constantFrom('longitudinal', 'transverse'),
    sniped: fc.boolean(),
    I_off: fc.constant(2000),
  });

  it('asks for inertia as the square of the length, as a column does', () => {
    const property = fc.property(dates, stiffeners, growth, (date, stiffener, factor) => {
      const longer = value('stiffener-inertia', 'I_req', date, { ...stiffener, l: stiffener.l * factor });
      expect(longer / value('stiffener-inertia', 'I_req', date, stiffener)).toBeCloseTo(factor ** 2, 9);
    });
    fc.assert(property, RUNS);
  });

  it('asks more of a stiffener across a web that is deeper or thicker', () => {
    const property = fc.property(between(1, 3), between(8, 20), growth, (l, t_p, factor) => {
      const required = (change: Inputs) =>
        value('web-stiffener-inertia', 'I_req', AMENDED, {
          ...{ arrangement: 'B', l, t_p, s: 800, R_eH: 315, I_off: 900 },
          ...change,
        });
      expect(required({ l: l * factor })).toBeGreaterThan(required({}));
      expect(required({ t_p: t_p * factor })).toBeGreaterThan(required({}));
    });
    fc.assert(property, RUNS);
  });

  it('gives a web as wide as its plate the inertia of one rectangle', () => {
    const property = fc.property(between(10, 40), between(50, 300), (t_p_gr, h_w_gr) => {
      const section = { s: 25, t_w_gr: 20, b_f_gr: 0, t_c_p: 0, t_c_s: 0, t_p_gr, h_w_gr };
      const rectangle = (20 * (t_p_gr + h_w_gr) ** 3) / 12 / 1e4;
      expect(value('buckling-section', 'I_off', AMENDED, section)).toBeCloseTo(rectangle, 6);
    });
    fc.assert(property, RUNS);
  });
});

describe('fatigue', () => {
  const details = fc.record({
    analysis: fc.constantFrom('simplified', 'fe'),
    t_gr: between(8, 90),
    t_c: between(0, 4),
    n: between(0, 0.25),
  });

  it('never favours a thicker plate, nor lowers a stress for thickness', () => {
    const property = fc.property(dates, details, growth, (date, detail, factor) => {
      const thin = value('thickness-effect', 'f_thick', date, detail);
      const thick = value('thickness-effect', 'f_thick', date, { ...detail, t_gr: detail.t_gr * factor });
      expect(thin).toBeGreaterThanOrEqual(1);
      expect(thick).toBeGreaterThanOrEqual(thin - NOISE);
    });
    fc.assert(property, RUNS);
  });

  it('has a thickness effect that starts from 1', () => {
    const detail = { analysis: 'fe', t_gr: 22.000001, n: 0.25 };
    expect(value('thickness-effect', 'f_thick', AMENDED, detail)).toBeCloseTo(1, 6);
  });

  it('gives a cruciform joint a hot spot stress in proportion to the load, of either sign', () => {
    const joints = fc.record({ t_1_gr: between(12, 40), x_wt: between(0, 30), alpha: between(90, 135) });
    const property = fc.property(dates, joints, between(-2, 2), (date, joint, factor) => {
      const stress = (scale: number) =>
        value('cruciform-hot-spot', 'sigma_HS', date, {
          ...joint,
          ...{ t_c: 3, sigma_membrane: 80 * scale, sigma_surface: 130 * scale },
        });
      expect(stress(factor)).toBeCloseTo(factor * stress(1), 7);
    });
    fc.assert(property, RUNS);
  });
});
