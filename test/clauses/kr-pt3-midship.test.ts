import { describe, expect, test } from 'vitest';
import { check } from '../../src/index.js';
import { CONTENTS, ROLES } from '../../src/record/drawn-section.js';
import { designWith } from '../support/files.js';

// A box with a double bottom, invented for these tests. Expected values are model-computed from the rules' formulas.
const SHIP = {
  contract_date: '2025-07-01',
  submission_date: '2025-09-01',
  L: 100,
  B: 16,
  D: 8,
  d: 6,
  C_b: 0.7,
};
const strake = (id, role, [y1, z1, y2, z2], t, more = {}) => ({
  id,
  kind: 'strake',
  role,
  y1,
  z1,
  y2,
  z2,
  t,
  grade: 'A',
  ...more,
});
const run = (id, y, z, count, web, profile) => ({
  id,
  kind: 'longitudinal',
  y,
  z,
  count,
  spacing: 800,
  web,
  profile,
  grade: 'A',
});
const LOADS = { M_sw_hog: 120000, M_sw_sag: -90000, Q_sw_pos: 6000, Q_sw_neg: -6000 };
const BOX = [
  { id: 'MID', kind: 'cross-section', x: 50, span: 2.4, ...LOADS },
  strake('K', 'keel', [0, 0, 0.8, 0], 14),
  strake('B', 'bottom', [0.8, 0, 8, 0], 12),
  strake('S', 'side', [8, 0, 8, 6.4], 12),
  strake('SS', 'sheer', [8, 6.4, 8, 8], 12),
  strake('UD', 'strength-deck', [0, 8, 8, 8], 12),
  strake('IB', 'inner-bottom', [0, 1.6, 8, 1.6], 12),
  strake('CG', 'girder', [0, 0, 0, 1.6], 22),
  strake('G', 'girder', [4, 0, 4, 1.6], 20, { tight: false }),
  run('BL', 0.8, 0, 9, 'up', 'T 200x10+100x12'),
  run('IL', 0.8, 1.6, 9, 'down', 'T 200x10+100x12'),
  run('SL', 8, 0.8, 9, 'inboard', 'T 200x10+100x12'),
  run('DL', 0, 8, 10, 'down', 'T 200x10+100x12'),
  { id: 'HOLD', kind: 'space', y: 2, z: 5, holds: 'cargo-hold' },
  {
    id: 'DB',
    kind: 'space',
    y: 2,
    z: 1,
    holds: 'ballast',
    x_aft: 40,
    x_fwd: 60,
    z_air: 8.8,
    exchange: 'sequential',
  },
];

function recordOf(changes = {}, ship = {}, more = []) {
  const members = [...BOX.map((member) => ({ ...member, ...changes[member.id] })), ...more];
  return check(designWith(members, { ship: { ...SHIP, ...ship } }));
}
const resultOf = (record, member, clause) =>
  record.results.find((result) => result.member === member && result.clause === `kr-pt3/${clause}`);
const gapsOf = (record, member) =>
  record.not_checked
    .filter(({ members }) => members.includes(member))
    .map(({ what }) => what)
    .join('\n');
const failures = ({ results }) =>
  results
    .filter(({ outcome }) => outcome === 'fail')
    .map(({ member, clause }) => `${member} ${clause.slice(7)}`);

describe('a box with a double bottom', () => {
  const record = recordOf();
  const valueOf = (member, clause, name) => Number(resultOf(record, member, clause).values[name]);
  const { Z_deck, Z_bottom } = resultOf(record, 'MID', 'hull-girder-modulus').values;
  const Z_min = ((10.75 - 2 ** 1.5) * 100 ** 2 * 16 * 1.4) / 1e6;
  const f_B = Math.max(Z_min / Z_bottom, 0.65);

  test('passes on the names of the drawing and the still-water loads alone', () => {
    expect([record.verdict, failures(record)]).toEqual(['pass', []]);
    expect(gapsOf(record, 'MID')).toMatch(/needs l_H/);
  });

  test.each([
    ['MID', 'hull-girder-modulus', 'Z_req_deck', Z_min],
    ['MID', 'modulus-ratios', 'f_D', Z_min / Z_deck],
    ['K', 'plate-keel', 'b_off', 1600],
    ['B', 'bottom-shell', 't_req', 3.78 * 0.8 * Math.sqrt(9.5) + 1.5],
    ['S', 'side-shell', 't_req', 3.78 * 0.8 * Math.sqrt(11) + 1.5],
    ['SS', 'sheer-strake', 't_req', 12],
    ['UD', 'deck-plating', 'h_d', 0.725 * 6.9 * (10 * Math.exp(-1 / 3) + 4 / 9 - 1 - 2)],
    ['IB', 'inner-bottom-plating', 't_2', (0.43 * 3 + 2.5) * 0.8 * Math.sqrt(6.4) + 1.5],
    ['B', 'deep-tank-plating', 't_2', 3.6 * 0.8 * Math.sqrt(0.7 * 10.8) + 2.5],
    ['B', 'plate-buckling', 't_b', 10],
    ['G', 'plate-buckling', 't_b', 18],
    ['G', 'double-bottom-girder', 'S_g', 4],
    ['BL.1', 'bottom-longitudinal', 'Z_b', (100 * 0.8 * 2.4 ** 2 * 8.6) / (24 - 15 * f_B)],
    ['SL.4', 'side-longitudinal', 'Z_2', 29 * 0.8 * 2.4 ** 2],
  ])('%s, %s: %s', (member, clause, name, expected) => {
    expect(valueOf(member, clause, name)).toBeCloseTo(expected, 6);
  });
});

describe('what a careless drawing must not pass', () => {
  test.each([
    ['a thin bottom', { B: { t: 10.5 } }, 'B bottom-shell'],
    ['a keel drawn as bottom', { K: { role: 'bottom', t: 12 } }, 'K bottom-shell'],
    ['a thick sheer strake drawn as side', { SS: { role: 'side', t: 22 } }, 'SS strake-grade'],
    ['a large still-water moment', { MID: { M_sw_hog: 400000 } }, 'MID hull-girder-modulus'],
    ['a large shear force', { MID: { Q_sw_neg: -20000 } }, 'S hull-girder-shear'],
    ['a thin deck', { UD: { t: 8 } }, 'UD plate-buckling'],
    ['a tall air pipe', { DB: { z_air: 16 } }, 'B deep-tank-plating'],
    ['an unstated exchange', { DB: { exchange: undefined } }, 'B deep-tank-plating'],
    ['a deep flat bar', { DL: { profile: 'FB 260x12' } }, 'DL.1 longitudinal-proportions'],
    ['a heavy cargo', { IB: { load: 160 } }, 'IB inner-bottom-plating'],
    ['a fork lift', { IB: { P_wheel: 120, vehicles: 'handling' } }, 'IB vehicle-deck-plating'],
    [
      'a long empty hold',
      { MID: { l_H: 60 }, IB: { t: 11, load: 0 }, G: { opening: 1.1 } },
      'G double-bottom-girder',
    ],
  ])('%s', (_, changes, failure) => {
    expect(failures(recordOf(changes))).toContain(failure);
  });

  test.each([
    ['a tank with no air pipe', { DB: { z_air: undefined } }],
    ['a tank elsewhere in the ship', { DB: { x_aft: 70, x_fwd: 85 } }],
    ['a section outside the midship part', { MID: { x: 25 }, DB: { x_aft: 15, x_fwd: 35 } }],
    ['no shear forces', { MID: { Q_sw_pos: undefined } }],
  ])('%s is incomplete', (_, changes) => {
    expect(recordOf(changes).verdict).toBe('incomplete');
  });

  test.each([
    ['B', { role: 'side' }, /role of the strake does not fit/],
    ['UD', { role: 'deck' }, /role of the strake does not fit/],
    ['G', { efficiency: 0 }, /than its efficiency says/],
  ])('%s with %o has a gap', (member, change, gap) => {
    expect(gapsOf(recordOf({ [member]: change }), member)).toMatch(gap);
  });

  test('no span at all is incomplete', () => {
    const { outcome } = resultOf(recordOf({ MID: { span: undefined } }), 'B', 'plate-buckling');
    expect(outcome).toBe('incomplete');
  });

  test('moments in the wrong unit are doubted', () => {
    const record = recordOf({ MID: { M_sw_hog: 120, M_sw_sag: -90 } });
    expect(resultOf(record, 'MID', 'hull-girder-moments').warnings.join()).toMatch(/Check their unit/);
  });

  test("an ore carrier's hold takes the ore whatever it is called", () => {
    const record = recordOf({ MID: { gamma: 2.5 }, HOLD: { holds: 'dry' } }, { type: 'ore-carrier' });
    expect(failures(record)).toContain('IB ore-hold-plating');
  });

  test("a load on an ore carrier's inner bottom gives the density", () => {
    const record = recordOf({ IB: { load: 2 * 9.81 * 6.4 } }, { type: 'ore-carrier' });
    expect(resultOf(record, 'IB', 'ore-hold-plating').values.gamma).toBeCloseTo(2, 9);
  });

  test('a spacing typed closer than it is drawn is doubted', () => {
    const { warnings } = resultOf(recordOf({ B: { S: 0.5 } }), 'B', 'bottom-shell');
    expect(warnings.join()).toMatch(/given S, 0.5 m, is less onerous/);
  });

  test('a bulk carrier is sent to Part 13', () => {
    expect(resultOf(recordOf({}, { type: 'bulk-carrier' }), 'ship', 'application').outcome).toBe(
      'out-of-range',
    );
  });
});

describe('a keel that is drawn in two halves', () => {
  const mirrored = BOX.filter(({ kind, id }) => kind === 'strake' && id !== 'CG').map((member) => ({
    ...member,
    ...{ id: `${member.id}-S`, y1: -member.y1, y2: -member.y2 },
  }));
  const keelOf = (port, starboard) => {
    const drawn = [...BOX.filter(({ kind }) => kind === 'strake'), ...mirrored];
    const changes = { K: port, 'K-S': starboard };
    const members = [{ ...BOX[0], half: false }, ...drawn.map((row) => ({ ...row, ...changes[row.id] }))];
    return resultOf(check(designWith(members, { ship: SHIP })), 'K', 'plate-keel').values.b_off;
  };

  test.each(['keel', 'bottom'])('is one plate, drawn as %s', (role) => {
    expect(keelOf({ role }, { role })).toBe(1600);
  });

  test('unless they differ', () => {
    expect(keelOf({}, { t: 12 })).toBe(800);
  });
});

describe('a strake takes the steel grade of its place', () => {
  const gradingOf = (record, member) => {
    const { material_class, grade_min } = resultOf(record, member, 'strake-grade').values;
    return `${material_class} ${grade_min}`;
  };

  test.each(['sheer', 'strength-deck'])('beside a rounded gunwale drawn as %s', (role) => {
    const gunwale = strake('GW', role, [8, 7.8, 7.8, 8], 12, { radius: 0.2 });
    const record = recordOf({ SS: { z2: 7.8 }, UD: { y2: 7.8 } }, {}, [gunwale]);
    expect(gradingOf(record, 'UD')).toBe('III A');
    expect(failures(record)).toContain('GW sheer-strake');
  });

  test.each(['deck', 'stringer'])('a stringer plate drawn as a %s, and the side under it', (role) => {
    const record = recordOf({ UD: { y2: 6 }, SS: { role: 'side' } }, {}, [
      strake('SP', role, [6, 8, 8, 8], 12),
    ]);
    expect(['UD', 'SP', 'SS'].map((member) => gradingOf(record, member))).toEqual(['II A', 'III A', 'III A']);
  });

  test('and one that lies two seams from the strength deck', () => {
    const record = recordOf({ UD: { y2: 4 } }, {}, [
      strake('UD2', 'deck', [4, 8, 6, 8], 12),
      strake('SP', 'deck', [6, 8, 8, 8], 12),
    ]);
    expect(gradingOf(record, 'SP')).toBe('III A');
  });

  test.each(['bottom', 'side'])('a bilge drawn as %s', (role) => {
    const bilge = strake('BG', role, [7.3, 0, 8, 0.7], 12, { radius: 0.7 });
    const rounded = { B: { y2: 7.3 }, S: { z1: 0.7 } };
    expect(gradingOf(recordOf(rounded, { L: 260 }, [bilge]), 'BG')).toBe('III D');
  });

  test('a trunk on a ship over 150 m', () => {
    const record = recordOf({}, { L: 160 }, [
      strake('TS', 'bulkhead', [4.4, 8, 4.4, 9], 12),
      strake('TT', 'deck', [0, 9, 4.4, 9], 12),
      { id: 'TRUNK', kind: 'space', y: 2, z: 8.5, holds: 'void' },
    ]);
    expect(['TS', 'TT'].map((member) => gradingOf(record, member))).toEqual(['II B', 'II B']);
  });
});

describe('nothing drawn is passed over in silence', () => {
  const GIRDER_WIDE = /high-tensile|hull-girder|buckling|strake-grade/;
  const inner = [
    strake('LB', 'bulkhead', [6.4, 1.6, 6.4, 8], 12, { frames: 600 }),
    strake('TD', 'deck', [4, 4.8, 6.4, 4.8], 9),
    strake('ST', 'stringer', [6.4, 4.8, 8, 4.8], 9, { tight: false }),
    strake('HC', 'coaming', [4, 8, 4, 8.6], 15),
    { id: 'WING', kind: 'space', y: 7, z: 3, holds: 'void' },
  ];
  const rounded = { B: { y2: 7.3 }, S: { z1: 0.7 } };
  const record = recordOf(rounded, {}, [
    ...inner,
    strake('BG', 'bilge', [7.3, 0, 8, 0.7], 12, { radius: 0.7 }),
  ]);

  test.each(ROLES.filter((role) => role !== 'cover'))('a %s has a local rule, or a declared gap', (role) => {
    const { id } = [...BOX, ...inner, { id: 'BG', role: 'bilge' }].find((member) => member.role === role);
    const local = record.results.filter(
      ({ member, clause, criteria }) => member === id && criteria.length > 0 && !GIRDER_WIDE.test(clause),
    );
    expect(local.length > 0 || gapsOf(record, id) !== '').toBe(true);
  });

  test.each(CONTENTS.filter((holds) => holds !== 'open'))('the floor of a %s space is checked', (holds) => {
    const tank = { x_aft: 44, x_fwd: 56, z_air: 9 };
    const isTank = /ballast|fuel|water|oil|liquid/.test(holds);
    const filled = recordOf({ HOLD: { holds, ...(isTank && tank) } });
    expect(resultOf(filled, 'IB', 'inner-bottom-plating').criteria[0]?.label).toBe('Thickness');
    expect(resultOf(filled, 'UD', 'deep-tank-plating').criteria.length > 0).toBe(isTank);
  });
});
