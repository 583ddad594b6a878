// Each pack here was accepted by release 0.1.0, and uses a name that the built-in rules have taken since.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { calc, check, properties } from '../../src/index.js';
import { strake } from '../hull/sections.js';
import { edit, folderWith } from '../support/files.js';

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

  test("is the built-in clause's where the yard's is not worked", () => {
    const { particulars } = check(designOf([forward], { L_1: '120000 mm' }), yard);
    expect(particulars).toMatchObject([{ name: 'L_1', unit: 'm', value: 120 }]);
  });

  test('is refused where both would read it', () => {
    expect(() => check(designOf([plate, forward], { L_1: 120 }), yard)).toThrow(
      "pack.yaml: the ship's input L_1 is declared in different ways: a number in m; a number in mm. Give yours another name",
    );
    const pillar = designOf([{ id: 'P1', kind: 'pillar', t: 12, l: 4 }]);
    expect(() => check(pillar, packFor('pillar', 'l'))).toThrow(
      "a pillar's input l is declared in different ways",
    );
  });

  test('is refused where a topic brings in the built-in clause', () => {
    const design = designOf([plate], { type: 'container', q: 800 }, { include: ['sea-loads'] });
    expect(() => check(design, packFor('deck-plate', 'q', { of: 'ship' }))).toThrow(
      "the ship's input q is declared",
    );
  });

  test("does not stop a calculation by the yard's clause alone", () => {
    const request = { clause: 'yard/least', contract_date: '2022-01-01', inputs: { t: 12, L_1: 800 } };
    expect(calc(request, yard)).toMatchObject({ outcome: 'pass', values: { t_r: 8 } });
  });

  test('stops one in which a supplier would read it too', () => {
    const own = packFor('deck-plate', 'L', { of: 'ship' });
    const clause = join(own.rules, 'least.md');
    const wave = { unit: 'm', means: 'Wave term', from: 'kr-pt3/length-coefficients', onerous: 'higher' };
    edit(clause, '"symbols":{', `"symbols":{"f":${JSON.stringify(wave)},`);
    edit(clause, '0.01 a', '0.01 a + 0 f');
    const request = { clause: 'yard/least', contract_date: '2022-01-01', inputs: { t: 12, L: 800 } };
    expect(() => calc(request, own)).toThrow('the input L is declared in different ways');
  });
});

describe('a kind that has the name of a drawn one', () => {
  test.each(['strake', 'longitudinal', 'space', 'cross-section'])('%s stays typed', (kind) => {
    const record = check(designOf([{ id: 'M1', kind, t: 12, y: 1300 }]), packFor(kind, 'y'));
    expect(required(record)).toEqual([['yard/least', 'fail', 13]]);
    expect(record.members).toMatchObject([{ id: 'M1', kind, inputs: { t: 12, y: 1300 } }]);
    expect([record.sections, record.not_checked]).toEqual([undefined, []]);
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
