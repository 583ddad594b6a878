import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Every pillar has its own load and length, so that no result can be reused for another. */
export function pillars(count) {
  return Array.from({ length: count }, (_, n) => ({
    id: `P-${n + 1}`,
    location: `Fr. ${n % 200}`,
    W: Number((600 + (600 * n) / count).toFixed(2)),
    l: 3000 + (n % 1200),
  }));
}

export function writePillars(folder, count) {
  const rows = pillars(count).map(({ id, location, W, l }) => `${id},${location},${W},${l},8.1,1,140`);
  writeFileSync(
    join(folder, `pillars-${count}.csv`),
    ['id,location,W,l [mm],k_0,K,A_off', ...rows].join('\n'),
  );
  const ship = {
    name: 'Benchmark',
    society: 'KR',
    type: 'general-cargo',
    contract_date: '2021-09-01',
    submission_date: '2022-02-01',
  };
  const design = join(folder, `design-${count}.json`);
  writeFileSync(design, JSON.stringify({ ship, tables: [{ file: `pillars-${count}.csv`, kind: 'pillar' }] }));
  return design;
}
