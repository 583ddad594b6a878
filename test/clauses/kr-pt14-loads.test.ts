import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { calc, check } from '../../src/index.js';
import { copyOf, edit, example } from '../support/files.js';

type Inputs = Record<string, number | string | boolean>;
type Worked = ReturnType<typeof calc>;

const SEEDED = { seed: 20_220_701, numRuns: 20 };
const [OLD, NEW] = ['2022-06-30', '2022-07-01'];
const SHIP = { L: 350, B: 51, T_SC: 16, T_BAL: 9.6, C_B: 0.7, bilge_keel: true };
const BOX = { x_aft: 210, x_fwd: 230, y_stbd: -19, y_port: 19, z_top: 22, x_G: 220, y_G: 0, z_G: 12 };
const LNG = { tank: 'lng-fuel', rho_L: 0.47, P_PV: 70, compartment: 'deep-tank', h_air: 9 };
const BULKHEAD = { other_side: 'ballast', element: 'transverse-bulkhead', x: 230, y: 10, z: 4 };
const PLATE = { stiffening: 'other', a: 3200, b: 840, t_gr_off: 16, grade: 'D' };
const TEE = { s: 840, l_bdg: 3, h_w_gr: 300, t_w_gr: 11, b_f_gr: 120, t_f_gr: 16, t_gr_off: 14, grade: 'D' };

const between = (min: number, max: number): fc.Arbitrary<number> =>
  fc.integer({ min: min * 100, max: max * 100 }).map((hundredths) => hundredths / 100);
const work = (clause: string, inputs: Inputs, contract_date = NEW): Worked =>
  calc({ clause: `kr-pt14/${clause}`, contract_date, inputs });

function value(name: string, clause: string, inputs: Inputs, date = NEW): number {
  const { values, reason } = work(clause, inputs, date);
  expect(values[name], reason).toBeTypeOf('number');
  return Number(values[name]);
}

function holds<Values extends [unknown, ...unknown[]]>(
  arbitraries: { [Index in keyof Values]: fc.Arbitrary<Values[Index]> },
  property: (values: Values) => void,
): void {
  fc.assert(fc.property(fc.tuple<Values>(...arbitraries), property), SEEDED);
}

describe('tank pressure', () => {
  const pressure = (point: Inputs): number =>
    value('P', 'tank-design-pressure', { ...SHIP, ...BOX, ...LNG, ...BULKHEAD, load_set: 'FTK-1', ...point });
  const wave = fc.constantFrom('BSR-1', 'BSR-2', 'BSP-1', 'BSP-2', 'OST-1', 'OST-2', 'OSA-1', 'OSA-2');

  it('is mirrored when the waves come from the other side', () => {
    holds([wave, between(1, 19), between(2, 22)], ([name, y, z]) => {
      const port = pressure({ load_case: `${name}P`, y, z });
      expect(pressure({ load_case: `${name}S`, y: -y, z })).toBeCloseTo(port, 9);
    });
  });

  it('grows with depth, and never falls below the vapour pressure', () => {
    holds([wave, between(210, 230), between(-19, 19), between(3, 22)], ([name, x, y, z]) => {
      const at = (height: number): number => pressure({ load_case: `${name}P`, x, y, z: height });
      expect(at(z - 1)).toBeGreaterThan(at(z));
      expect(at(z)).toBeGreaterThanOrEqual(LNG.P_PV - 1e-9);
    });
  });

  it('is greatest on the side that a roll puts down', () => {
    expect(pressure({ load_case: 'BSR-1P', y: 19 })).toBeGreaterThan(
      pressure({ load_case: 'BSR-1P', y: -19 }),
    );
  });
});

describe('sloshing', () => {
  it.each([OLD, NEW])('is greatest at the governing filling, for a contract of %s', (date) => {
    holds([between(2, 28), between(15, 45), between(5, 95)], ([h_max, l_tk, percent]) => {
      const tank = { L: 350, tank: 'fuel-oil', volume: 900, rho_L: 1, h_max, l_tk };
      const at = (filling: Inputs): number =>
        value('P_slh', 'sloshing-longitudinal', { ...tank, ...filling }, date);
      expect(at({ h_fill: (percent / 100) * h_max })).toBeLessThanOrEqual(at({}) + 1e-9);
    });
  });
});

describe('hull girder loads', () => {
  it.each([300, 350])('have no jump in the wave coefficient at %d m', (L) => {
    const at = (length: number): number => value('C_w', 'wave-coefficient', { L: length });
    expect(at(L + 1e-3)).toBeCloseTo(at(L - 1e-3), 5);
  });

  it('keep their value when the non-linear factor is dropped', () => {
    holds([between(150, 400), between(0, 150)], ([L, x]) => {
      const at = (date: string): number => value('M_wh', 'horizontal-wave-moment', { L, x, T_SC: 14 }, date);
      expect(at(NEW)).toBeCloseTo(at(OLD), 3);
    });
  });
});

describe('scantlings', () => {
  const plate = { ...SHIP, ...BOX, ...LNG, ...BULKHEAD, ...PLATE };
  const setsOf = ({ cases = [] }: Worked): string[] => [
    ...new Set(
      cases.flatMap(({ name, outcome }) => (outcome === 'not-applicable' ? [] : name.split(',', 1))),
    ),
  ];

  it('cover the load sets of the edition, and name the one that governs', () => {
    const amended = work('plating-lateral-pressure', plate);
    expect(setsOf(amended)).toEqual(['FTK-1', 'COL']);
    expect(amended.case?.name).toBe('COL');
    expect(setsOf(work('plating-lateral-pressure', plate, OLD))).toEqual(['TK-1', 'TK-2', 'TK-3']);
  });

  it('never need less plate for more pressure or more hull girder stress', () => {
    const panel = { b: 840, alpha_p: 1, R_eH: 355, t_off: 14, stiffening: 'longitudinal' };
    holds([between(20, 400), between(0, 200), between(0, 50), between(0, 50)], ([P, sigma, dP, dSigma]) => {
      const at = (P_IGF: number, sigma_hg: number): number =>
        value('t_req', 'lng-plating-igf', { ...panel, P_IGF, sigma_hg });
      expect(at(P + dP, -sigma - dSigma)).toBeGreaterThanOrEqual(at(P, -sigma));
    });
  });

  it('give a deeper web a greater modulus, and a ballast tank a smaller one', () => {
    holds([between(150, 500)], ([h_w_gr]) => {
      const at = (changes: Inputs): number =>
        value('Z_off', 'stiffener-net-section', {
          ...TEE,
          h_w_gr,
          tank: 'fuel-oil',
          other_side: 'void',
          stiffener_side: 'tank',
          ...changes,
        });
      expect(at({ h_w_gr: h_w_gr + 10 })).toBeGreaterThan(at({}));
      expect(at({ tank: 'ballast' })).toBeLessThan(at({}));
    });
  });

  it('gain no modulus from a flange that is wider than it can hold', () => {
    const slender = { ...TEE, t_f_gr: 8, tank: 'ballast', other_side: 'void', stiffener_side: 'tank' };
    holds([between(140, 400), fc.constantFrom('tee', 'angle')], ([b_f_gr, flange]) => {
      const at = (breadth: number): number =>
        value('Z_off', 'stiffener-net-section', { ...slender, flange, b_f_gr: breadth });
      expect(at(b_f_gr + 50)).toBe(at(b_f_gr));
    });
  });

  it('limit the corrosion addition to half millimetres, near a fifth of the plate', () => {
    holds([between(4, 15)], ([t_gr_off]) => {
      const t_c = value('t_c', 'corrosion-addition-limit', { t_gr_off, t_c_table: 3.5 });
      expect((2 * t_c) % 1).toBe(0);
      expect(Math.abs(t_c - 0.2 * t_gr_off)).toBeLessThanOrEqual(0.25 + 1e-9);
    });
  });
});

describe('the example ship', () => {
  it('is assessed whole, and passes, under the latest editions', () => {
    const file = join(copyOf(dirname(example('container-ship'))), 'design.yaml');
    edit(file, 'contract_date: 2022-09-15', 'contract_date: 2025-08-01');
    edit(file, 'submission_date: 2023-04-03', 'submission_date: 2026-01-12');
    expect(check(file).verdict).toBe('pass');
  });
});
