import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';

/** A box with a double bottom: 60 strakes and 200 longitudinals, times `scale`. It is in tables, as the examples are. */
export function writeSection(folder, scale) {
  const [bays, breadth, depth] = [20 * scale, 25, 20];
  const bay = breadth / bays;
  const strake = (id, role, y1, z1, y2, z2) => ({
    id,
    role,
    y1,
    z1,
    y2,
    z2,
    t: 15,
    grade: 'AH32',
  });
  const run = (id, z, web) => {
    const spacing = (1000 * breadth) / (100 * scale + 1);
    return {
      id,
      y: spacing / 1000,
      z,
      count: 100 * scale,
      spacing,
      web,
      profile: 'FB 200x12',
      grade: 'AH32',
    };
  };
  const level = (name, role, z) =>
    Array.from({ length: bays }, (_, at) => strake(`${name}${at}`, role, at * bay, z, (at + 1) * bay, z));
  const rows = {
    strake: [
      ...level('B', 'bottom', 0),
      ...level('I', 'inner-bottom', 2),
      ...level('D', 'strength-deck', depth),
      strake('S', 'side', breadth, 0, breadth, depth),
    ],
    longitudinal: [run('BL', 0, 'up'), run('DL', depth, 'down')],
  };
  const tables = Object.entries(rows).map(([kind, members]) => {
    const file = `${kind}s-${scale}.csv`;
    writeFileSync(join(folder, file), [Object.keys(members[0]), ...members.map(Object.values)].join('\n'));
    return { file, kind };
  });
  const ship = { name: 'Benchmark', society: 'IACS', type: 'general-cargo', contract_date: '2021-09-01' };
  const members = [{ id: 'MID', kind: 'cross-section', x: 100, span: 3 }];
  const design = join(folder, `section-${scale}.yaml`);
  writeFileSync(design, stringify({ ship, members, tables }));
  return design;
}
