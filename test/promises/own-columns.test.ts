// Release 0.1.0 read each table here, before the built-in rules gained inputs with names like its headings.
import { expect, test } from 'vitest';
import { read, refusals, valuesOf, VALUES, withTable } from '../design/read.js';

const pillars = (heading, ...cells) =>
  withTable(
    [`id,W,l,k_0,K,A_off,${heading}`, ...cells.map((cell, row) => `P${row},1200,4.2,8.1,1,140,${cell}`)].join(
      '\n',
    ),
  );

test.each([
  ['Tank', 'No. 3 WBT', 'Is it meant as "in_tank"?'],
  ['Solid', 'round bar', 'holds no value of the input solid'],
  ['t_p', 'aft', 'holds no value of the input t_p'],
])('the column "%s" is left unread, with a warning', (heading, cell, warning) => {
  const { members, warnings } = read(pillars(heading, cell));
  expect(members.map(valuesOf)).toEqual([VALUES]);
  expect(warnings).toEqual([expect.stringContaining(warning)]);
});

test.each([
  ['solid', ['fasle']],
  ['solid', ['yes', 'round bar']],
  ['t_p', ['3', 'aft']],
  ['t_p', ['-3']],
  ['W_', ['1']],
])('a slip in the column "%s" is still refused: %s', (heading, cells) => {
  expect(refusals(pillars(heading, ...cells))).toHaveLength(1);
});

test('a heading keeps its input, whatever names the ship has gained', () => {
  const { members } = read({
    'design.yaml': `ship: { name: A, society: KR, type: container, contract_date: 2022-01-01 }
tables: [{ file: plates.csv, kind: tank-plate }]`,
    'plates.csv': 'id,p\nT1,120',
  });
  expect(members.map(valuesOf)).toEqual([{ P: 120 }]);
});
