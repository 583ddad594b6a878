// Each pack here was accepted by release 0.1.0, and uses a name that the built-in rules have taken since.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { assess } from '../../src/assess/assess.js';
import { readDesign } from '../../src/design/read-design.js';
import { keptReleases } from '../../src/evidence/releases.js';
import { calc, check, diff, lint, properties, verify } from '../../src/index.js';
import { Catalogue } from '../../src/library/catalogue.js';
import FIRST_INPUTS from '../../src/library/first-inputs.json';
import { openLibrary } from '../../src/operations/open-library.js';
import { linesOf } from '../../src/survey/checklist/typed-lines.js';
import { Results } from '../../src/survey/results.js';
import { strake } from '../hull/sections.js';
import { archiveOf } from '../support/archives.js';
import { edit, folderWith, PILLAR } from '../support/files.js';

const SIZE = { unit: 'mm', means: 'Size' };

/** A yard's rule that `t` is at least a hundredth of one size, in mm. */
function packFor(kind, size, declared = {}) {
  const header = {
    ...{ id: 'yard/least', title: 'Least thickness', reference: 'Yard 1', topic: 'yard' },
    ...{ applies_to: [kind], calculation: 'calculate', editions: [{ notice: 'first' }] },
    symbols: {
      t: { unit: 'mm', means: 'Thickness' },
      [size]: { ...SIZE, tex: 'a', ...declared },
      t_r: { unit: 'mm', means: 'Required', result: true },
    },
  };
  const pack = {
    ...{ format: 1, id: 'yard', title: 'Yard rules', society: 'KR', society_name: 'Korean Register' },
    ...{ ship_types: ['general-cargo', 'container'], current_to: '2026-01-01' },
    notices: { first: { title: 'First issue' } },
  };
  const body = '```math\nt_r = 0.01 a\n```\n\n:::require[Thickness]\n$t \\ge t_r$\n:::\n';
  const rules = folderWith();
  writeFileSync(join(rules, 'pack.yaml'), JSON.stringify(pack));
  writeFileSync(join(rules, 'least.md'), `---\n${JSON.stringify(header)}\n---\n\n${body}`);
  writeFileSync(join(rules, 'least.ts'), `export const calculate = (v) => ({ t_r: 0.01 * v.${size} });`);
  return { rules };
}

function designOf(members, particulars = {}, more = {}) {
  const ship = {
    name: 'A',
    society: 'KR',
    type: 'general-cargo',
    contract_date: '2022-01-01',
    ...particulars,
  };
  const file = join(folderWith(), 'design.json');
  writeFileSync(file, JSON.stringify({ ship, members, ...more }));
  return file;
}

const required = ({ results }) => results.map(({ clause, outcome, values }) => [clause, outcome, values.t_r]);

describe('an input that a built-in clause takes in another unit', () => {
  const plate = { id: 'D1', kind: 'deck-plate', t: 12 };

  test.each([
    ['general-cargo', 'f'],
    ['general-cargo', 'L_1'],
    ['container', 'q'],
  ])("is the yard's where that clause is not worked: the %s's %s", (type, name) => {
    const record = check(
      designOf([plate], { type, [name]: '1.3 m' }),
      packFor('deck-plate', name, { of: 'ship' }),
    );
    expect(required(record)).toEqual([['yard/least', 'fail', 13]]);
    expect(record.particulars).toMatchObject([{ name, unit: 'mm', value: 1300 }]);
  });

  const forward = { id: 'B1', kind: 'bottom-forward-plate' };
  const yard = packFor('deck-plate', 'L_1', { of: 'ship' });
  const resultOf = ({ results }, clause) => results.find((result) => result.clause === clause);
  const builtIn = ({ results }) =>
    results.filter(({ clause }) => clause !== 'yard/least').map(({ outcome, values }) => [outcome, values]);
  const ship = { L: 120, B: 20, D: 10, d: 7, C_b: 0.7, V: 14, d_F: 3 };

  test.each([[[plate, forward]], [[forward]]])('is never read by that clause: %#', (members) => {
    const record = check(designOf(members, { ...ship, L_1: 90 }), yard);
    expect(builtIn(record)).toEqual(builtIn(check(designOf([forward], ship))));
    expect(record.particulars).toContainEqual(
      expect.objectContaining({ name: 'L_1', unit: 'mm', value: 90 }),
    );
    expect(record.warnings.join()).toMatch(/L_1 is read as a number in mm, by your own .* as builtin_L_1/);
    expect(record.coverage.unread_particulars?.includes('L_1') ?? false).toBe(!members.includes(plate));
  });

  test('is given to that clause as builtin_NAME', () => {
    const record = check(designOf([plate, forward], { ...ship, L_1: 1300, builtin_L_1: '90000 mm' }), yard);
    expect(resultOf(record, 'yard/least').values.t_r).toBe(13);
    expect(builtIn(record)).toEqual(builtIn(check(designOf([forward], { ...ship, L_1: 90 }))));
    expect(record.coverage.unread_particulars ?? []).not.toContain('builtin_L_1');
    expect(record.warnings.join()).not.toContain('builtin_');
  });

  // KR asks 1.3 S b_s h cm² of a cross tie: 1.3 × 3 × 2 × 5 = 39.
  const tie = { id: 'T1', kind: 'cross-tie', t: 12, S: 1100, b_s: 2, h: 5, A_off: 38 };
  const ties = packFor('cross-tie', 'S');
  const ofTie = (record) => record.results.find(({ values }) => 'A_off' in values);

  test('leaves a clause for the same member incomplete, saying how to give it', () => {
    const record = check(designOf([tie]), ties);
    expect(resultOf(record, 'yard/least')).toMatchObject({ outcome: 'pass', values: { t_r: 11 } });
    expect(ofTie(record)).toMatchObject({
      outcome: 'incomplete',
      reason: 'Missing input: S (give it as builtin_S).',
      needs: [{ name: 'builtin_S' }],
    });
  });

  test('takes both from a table, and replays', () => {
    const design = designOf([], {}, { tables: [{ file: 'ties.csv', kind: 'cross-tie' }] });
    writeFileSync(join(design, '../ties.csv'), 'id,t,S,builtin_S [mm],b_s,h,A_off\nT1,12,1100,3000,2,5,38\n');
    const record = check(design, ties);
    expect(resultOf(record, 'yard/least').values.t_r).toBe(11);
    expect(ofTie(record)).toMatchObject({ outcome: 'fail', values: { A_req: expect.closeTo(39, 6) } });
    expect(verify(archiveOf(design, openLibrary(ties)), ties).status).toBe('verified');
  });

  test('is compared in its own unit, as is the built-in one', () => {
    const [before, after] = [
      designOf([{ ...tie, builtin_S: 3 }]),
      designOf([{ ...tie, S: 900, builtin_S: 2 }]),
    ];
    const units = diff(before, after, ties).inputs.map(({ name, unit }) => `${name} ${unit}`);
    expect(units).toEqual(['S mm', 'builtin_S m']);
  });

  test('is surveyed on a line of its own', () => {
    const own = packFor('deep-tank-stiffener', 's');
    edit(
      join(own.rules, 'least.md'),
      '```math',
      ':::survey{stage=fabrication measure=s}\nMeasure it.\n:::\n\n```math',
    );
    const file = designOf([{ id: 'S1', kind: 'deep-tank-stiffener', t: 12, s: 800, builtin_s: 0.7 }]);
    const design = readDesign(file, openLibrary(own), '2024-01-01');
    const results = new Results(design, assess(design).results);
    const sources = ['s', 'builtin_s'].map((key) => ({
      holder: 'S1',
      symbol: design.catalogue.memberInputs('deep-tank-stiffener').get(key)[0],
    }));
    expect(sources.map((source) => results.given(source))).toEqual([800, 0.7]);
    const line = linesOf('S1', results).find(({ measure }) => measure?.name === 's');
    expect([line.measure.designed, line.measure.unit, line.clauses]).toEqual([800, 'mm', ['yard/least']]);
  });

  test('is no fault for lint', async () => {
    expect(JSON.stringify((await lint(ties.rules)).problems)).not.toContain('different ways');
  });

  test('is refused where the built-in rules had the name from the first', () => {
    const pillar = designOf([{ ...PILLAR, t: 12 }]);
    expect(() => check(pillar, packFor('pillar', 'l'))).toThrow(
      "pack.yaml: a pillar's input l is declared in different ways: a number in m; a number in mm. Give yours another name",
    );
  });

  test("does not stop a calculation by the yard's clause alone", () => {
    const request = { clause: 'yard/least', contract_date: '2022-01-01', inputs: { t: 12, L_1: 800 } };
    expect(calc(request, yard)).toMatchObject({ outcome: 'pass', values: { t_r: 8 } });
  });

  test('stops one in which a supplier has always read it', () => {
    const own = packFor('deck-plate', 'L', { of: 'ship' });
    const clause = join(own.rules, 'least.md');
    const wave = { unit: 'm', means: 'Wave term', from: 'kr-pt3/length-coefficients', onerous: 'higher' };
    edit(clause, '"symbols":{', `"symbols":{"f":${JSON.stringify(wave)},`);
    edit(clause, '0.01 a', '0.01 a + 0 f');
    const request = { clause: 'yard/least', contract_date: '2022-01-01', inputs: { t: 12, L: 800 } };
    expect(() => calc(request, own)).toThrow('the input L is declared in different ways');
  });
});

describe('an input that a built-in clause takes in the same unit', () => {
  const tie = designOf([{ id: 'T1', kind: 'cross-tie', t: 12, S: 3, b_s: 2, h: 5, A_off: 80 }]);

  test('is shared, with a warning unless it is said to mean the same', () => {
    const { warnings, clauses } = check(tie, packFor('cross-tie', 'S', { unit: 'm' }));
    expect(warnings.join()).toContain('S is "Size" in your own rules, and the built-in ones read it too');
    const { means } = clauses
      .flatMap(({ origin, symbols }) => (origin ? [] : symbols))
      .find(({ name }) => name === 'S');
    expect(check(tie, packFor('cross-tie', 'S', { unit: 'm', means })).warnings.join()).not.toContain(
      'read it too',
    );
  });

  test('needs none where the built-in rules had the name from the first', () => {
    const { warnings } = check(designOf([{ ...PILLAR, t: 12 }]), packFor('pillar', 'l', { unit: 'm' }));
    expect(warnings.join()).not.toContain('read it too');
  });
});

test("an input named like a survey tolerance is the yard's, and loosens no survey", () => {
  const own = packFor('deck-plate', 'size_tolerance', { of: 'ship' });
  const checkWith = (particulars) =>
    check(designOf([{ id: 'D1', kind: 'deck-plate', t: 12 }], particulars), own);
  const record = checkWith({ size_tolerance: 20 });
  expect([required(record), record.ship.size_tolerance]).toEqual([[['yard/least', 'pass', 0.2]], undefined]);
  expect(checkWith({ size_tolerance: 1300, builtin_size_tolerance: 2 }).ship.size_tolerance).toBe(2);
});

describe('a choice', () => {
  function packWith(kind, name, declared) {
    const own = packFor(kind, 'reach');
    const clause = join(own.rules, 'least.md');
    edit(
      clause,
      '"symbols":{',
      `"symbols":{"${name}":${JSON.stringify({ tex: 'c', means: 'Sort', ...declared })},`,
    );
    edit(
      clause,
      '```math',
      `:::applies{otherwise="Another sort"}\n$c = \\text{${declared.choices[0]}}$\n:::\n\n\`\`\`math`,
    );
    return own;
  }
  const outcomeOf = ({ results }) => results.find(({ clause }) => clause === 'yard/least').outcome;

  test('that has gained values is still shared, and takes those that the yard knows', () => {
    const own = packWith('tank-stiffener', 'flange', { choices: ['tee', 'angle'] });
    const stiffener = (flange) =>
      designOf([{ id: 'S1', kind: 'tank-stiffener', t: 12, reach: 1300, flange }], { type: 'container' });
    const record = check(stiffener('tee'), own);
    expect(outcomeOf(record)).toBe('fail');
    expect(JSON.stringify(record)).not.toContain('builtin_');
    expect(() => check(stiffener('bulb'), own)).toThrow('"bulb" is not a choice here');
  });

  test("named ship_type is the yard's own, unless it lists the design's type", () => {
    const plates = [{ id: 'D1', kind: 'deck-plate', t: 12, reach: 1300 }];
    const sorts = { of: 'ship', choices: ['coaster', 'barge'], default: 'coaster' };
    const own = packWith('deck-plate', 'ship_type', sorts);
    expect(outcomeOf(check(designOf(plates), own))).toBe('fail');
    expect(outcomeOf(check(designOf(plates, { ship_type: 'barge' }), own))).toBe('not-applicable');
    const types = packWith('deck-plate', 'ship_type', {
      of: 'ship',
      choices: ['general-cargo', 'container'],
    });
    expect(outcomeOf(check(designOf(plates), types))).toBe('fail');
  });
});

test('the inputs that are listed for release 0.1.0 are those of its kept rules', () => {
  const inputsIn = (catalogue) =>
    ['ship', ...catalogue.kinds().filter((kind) => !catalogue.isDrawn(kind))].map((owner) => [
      owner,
      [...catalogue.inputsOf(owner).keys()].join(' '),
    ]);
  const kept = keptReleases()
    .find(({ name }) => name === '0.1.0')
    .withLibrary([], (library) =>
      library.packs.map((pack) => [pack.id, Object.fromEntries(inputsIn(new Catalogue(library, [pack])))]),
    );
  expect(FIRST_INPUTS).toEqual(Object.fromEntries(kept));
});

describe('a kind that has the name of a drawn one', () => {
  test.each(['strake', 'longitudinal', 'space', 'cross-section'])('%s stays typed', (kind) => {
    const record = check(designOf([{ id: 'M1', kind, t: 12, y: 1300 }]), packFor(kind, 'y'));
    expect(required(record)).toEqual([['yard/least', 'fail', 13]]);
    expect(record.members).toMatchObject([{ id: 'M1', kind, inputs: { t: 12, y: 1300 } }]);
    expect([record.sections, record.not_checked]).toEqual([undefined, []]);
  });

  test("is compared in the yard's units", () => {
    const strakeWith = (span) => designOf([{ id: 'M1', kind: 'strake', t: 12, span }]);
    const { inputs } = diff(strakeWith(1100), strakeWith(1300), packFor('strake', 'span'));
    expect(inputs).toMatchObject([{ member: 'M1', name: 'span', unit: 'mm' }]);
  });

  test('takes no share in the hull girder of a container ship', () => {
    const design = designOf([{ id: 'M1', kind: 'strake', t: 14, y: 1300 }], { type: 'container' });
    const { results } = check(design, packFor('strake', 'y'));
    expect(results.map(({ clause, outcome }) => [clause, outcome])).toEqual([['yard/least', 'pass']]);
  });

  const box = [
    { id: 'MID', kind: 'cross-section' },
    strake('B', 'bottom', [0, 0], [5, 0], { grade: 'A' }),
    strake('S', 'side', [5, 0], [5, 6], { grade: 'A' }),
    strake('D', 'strength-deck', [0, 6], [5, 6], { grade: 'A' }),
  ];

  test('is drawn in a design that draws', () => {
    const [{ gross }] = properties(designOf(box), packFor('strake', 'reach')).sections;
    expect(gross.A).toBeCloseTo((2 * 10 + 2 * 6) * 0.01, 12);
  });

  test("and is refused there if it reads one of the drawing's keys in another unit", () => {
    expect(() => check(designOf(box), packFor('strake', 'y1'))).toThrow(
      "a strake's input y1 is declared in different",
    );
  });
});

test('a typed hull section is told that its clauses are for other ships', () => {
  const section = { id: 'H1', kind: 'hull-section', M_SV_max: 900_000 };
  const { results } = check(designOf([section], { society: 'NK', type: 'car-carrier' }));
  expect(results).toContainEqual(
    expect.objectContaining({ clause: 'nk-c/container-still-water-moment', outcome: 'not-applicable' }),
  );
});
