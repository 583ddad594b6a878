import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { check } from '../../src/index.js';
import { packagePath } from '../../src/runtime/installation.js';
import { designWith } from '../support/files.js';

// An invented ship. Its expected values are model-computed, by a separate program.
const fixture = (name) =>
  JSON.parse(readFileSync(packagePath(`test/fixtures/sections/${name}.json`), 'utf8'));
const [FEEDER, EXPECTED] = [fixture('feeder'), fixture('feeder.expected')];
const SLOW = 120_000;

/** The feeder with some members changed. A change of `null` takes the member out. */
function feeder(scope, changes = {}, ship = {}) {
  const members = FEEDER.members.flatMap((member) =>
    changes[member.id] === null ? [] : { ...member, ...changes[member.id] },
  );
  return check(designWith(members, { ship: { ...FEEDER.ship, ...ship }, scope }));
}
const resultOf = (record, member, clause) =>
  record.results.find((result) => result.member === member && result.clause === `kr-pt14/${clause}`);
const gapsOf = (record, member) =>
  record.not_checked
    .filter(({ members }) => members.includes(member))
    .map(({ what }) => what)
    .join('\n');
const share = (value, expected) => Math.abs(value / expected - 1);

describe('the drawn feeder', () => {
  let record;
  beforeAll(() => (record = feeder(['hull-girder-strength', 'buckling'])), SLOW);

  test('passes, with nothing incomplete', () => {
    expect(record.verdict).toBe('pass');
  });

  test.each([
    ['strakes', 'plate-buckling'],
    ['longitudinals', 'stiffener-buckling'],
  ])('has the expected buckling utilisation in all its %s', (group, clause) => {
    for (const [member, { eta, doubtful = [] }] of Object.entries(EXPECTED[group]))
      expect(share(resultOf(record, member, clause).values.eta, eta), member).toBeLessThan(
        doubtful.includes('eta') ? 0.015 : 0.002,
      );
  });

  test('has the expected net inertia and ultimate capacity', () => {
    const { M_U_hog, M_U_sag } = resultOf(record, 'MID', 'ultimate-strength').values;
    expect(share(M_U_hog, EXPECTED.net.M_U_hog)).toBeLessThan(0.002);
    expect(share(M_U_sag, EXPECTED.net.M_U_sag)).toBeLessThan(0.002);
    expect(share(resultOf(record, 'MID', 'hull-girder-stiffness').values.I_y, EXPECTED.net.I_y)).toBeLessThan(
      0.0005,
    );
  });

  test(
    'uses no less of any member under greater still-water loads',
    () => {
      const loads = Object.entries(FEEDER.members[0]).filter(([name]) => /^[MQ]_/.test(name));
      const MID = Object.fromEntries(loads.map(([name, value]) => [name, 1.25 * value]));
      const heavier = feeder(['hull-girder-strength', 'buckling'], { MID });
      expect(heavier.verdict).toBe('fail');
      for (const { member, clause, utilisation } of record.results.filter((each) => each.utilisation))
        expect(resultOf(heavier, member, clause.slice(8)).utilisation).toBeGreaterThan(utilisation - 1e-9);
    },
    SLOW,
  );

  test('says that its warping stress, its whipping and its openings are not checked', () => {
    expect(gapsOf(record, 'MID')).toMatch(/Warping stress/);
    expect(gapsOf(record, 'MID')).toMatch(/whipping/);
    expect(gapsOf(record, 'G2')).toMatch(/opening/);
  });
});

describe('a feeder that is built otherwise', () => {
  const bothSides = { mirror_image: false };
  const changes = {
    MID: { sigma_wt: 40, sigma_st: 5 },
    HT: { t: 25 },
    GL2: null,
    G2: { frames: 775 },
    DL: { grade: 'A' },
    SLB: { profile: 'HP 240x11' },
    TL3: { ends: 'reduced' },
  };
  let record;
  beforeAll(() => (record = feeder(['hull-girder-strength', 'buckling'], changes)), SLOW);

  test('leaves nothing incomplete or out of range', () => {
    expect(record.counts).toMatchObject({ incomplete: 0, 'out-of-range': 0 });
  });

  test('fails at a thin coaming top with a free edge', () => {
    expect(resultOf(record, 'HT', 'plate-buckling').outcome).toBe('fail');
  });

  test('compresses a transversely framed girder across its panels, and declares its frames', () => {
    const { values } = resultOf(record, 'G2', 'plate-buckling');
    expect(values.sigma_x).toBe(0);
    expect(values.sigma_y).toBeGreaterThan(150);
    expect(gapsOf(record, 'G2')).toMatch(/transverse stiffeners/);
  });

  test('fails a mild steel longitudinal under a deck that passes', () => {
    expect(resultOf(record, 'UD', 'hull-girder-normal-stress').outcome).toBe('pass');
    expect(resultOf(record, 'DL.1', 'hull-girder-normal-stress').outcome).toBe('fail');
  });

  test('takes a longitudinal of reduced fixity as sniped', () => {
    expect(resultOf(record, 'TL3.1', 'stiffener-buckling').values.support).toBe('sniped');
  });

  test(
    'gives the same on its port side alone as on both',
    () => {
      const both = feeder(['hull-girder-strength', 'buckling'], {
        ...changes,
        HC: bothSides,
        ST2: bothSides,
        SLA: bothSides,
      });
      for (const [member, clause] of [
        ['HC', 'hull-girder-normal-stress'],
        ['ST2', 'plate-buckling'],
        ['SLA.3', 'stiffener-buckling'],
      ]) {
        const [one, other] = [record, both].map((each) => resultOf(each, member, clause));
        expect(one.case.name).toMatch(/OS[TA]/);
        expect(other.utilisation).toBeCloseTo(one.utilisation, 9);
      }
    },
    SLOW,
  );
});

describe('fatigue of the feeder', () => {
  const changes = { SLA: { end_connection: 4 } };

  test(
    'is worked where the connection is given, and otherwise declared',
    () => {
      const record = feeder(['fatigue'], changes, { T_design: 10.5 });
      expect(share(resultOf(record, 'SLA.5', 'longitudinal-fatigue').values.T_F, 17.135)).toBeLessThan(0.002);
      expect(gapsOf(record, 'SLA.5')).not.toMatch(/end_connection/);
      expect(gapsOf(record, 'BLA')).toMatch(/end_connection/);
    },
    SLOW,
  );
});

describe('fatigue on a tight centreline bulkhead', () => {
  const plating = { kind: 'strake', t: 20, grade: 'AH32' };
  const strake = (id, role, [y1, z1, y2, z2]) => ({ id, role, y1, z1, y2, z2, ...plating });
  const tank = { kind: 'space', z: 8, rho_L: 1.025, x_aft: 80, x_fwd: 105, in_hold_region: true };
  const sideOf = (hand, holds) => [
    strake(`B${hand}`, 'bottom', [0, 0, 16 * hand, 0]),
    strake(`S${hand}`, 'side', [16 * hand, 0, 16 * hand, 17.2]),
    strake(`D${hand}`, 'strength-deck', [0, 17.2, 16 * hand, 17.2]),
    { id: `T${hand}`, y: 8 * hand, holds, ...tank },
  ];
  function livesOf(half, holds, web) {
    const run = { y: 0, z: 0.8, count: 20, spacing: 800, web, profile: 'T 200x10+90x12', grade: 'AH32' };
    const members = [
      { id: 'MID', kind: 'cross-section', half, x: 92, span: 3.1, M_sw_hog: 1650000, M_sw_sag: -120000 },
      strake('CB', 'bulkhead', [0, 0, 0, 17.2]),
      { id: 'L', kind: 'longitudinal', ...run, end_connection: 4 },
      ...(half ? [1] : [1, -1]).flatMap((hand) => sideOf(hand, holds)),
    ];
    const ship = { ...FEEDER.ship, T_design: 10.5, T_DF: 25 };
    const record = check(designWith(members, { ship, scope: ['fatigue'] }));
    return ['L.2', 'L.10', 'L.19'].map((id) => resultOf(record, id, 'longitudinal-fatigue').values.T_F);
  }

  test.each([
    ['ballast', 'outboard'],
    ['ballast', 'inboard'],
    ['fuel-oil', 'outboard'],
  ])('between tanks of %s, standing %s, is the same drawn half as whole', (holds, web) => {
    const [half, whole] = [true, false].map((drawn) => livesOf(drawn, holds, web));
    half.forEach((life, at) => expect(share(life, whole[at])).toBeLessThan(1e-6));
  });

  test('is relieved by the ballast beyond, but not by fuel, which may be used up', () => {
    expect(livesOf(false, 'ballast', 'outboard')[0]).toBeGreaterThan(25);
    expect(livesOf(false, 'fuel-oil', 'outboard')[0]).toBeLessThan(25);
  });
});
