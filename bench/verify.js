// Times `verify` on a real archive of 10,000 results. Run it alone with `node bench/verify.js`.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const RESULTS = 10_000;
export const TARGET_SECONDS = 5;
const COMMAND = fileURLToPath(new URL('../bin/hullproof.js', import.meta.url));

function hullproof(...args) {
  const start = process.hrtime.bigint();
  const run = spawnSync(process.execPath, [COMMAND, ...args], { encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (run.status !== 0) throw new Error(`${args.join(' ')} exited with ${run.status}: ${run.stderr}`);
  return { seconds: Number(process.hrtime.bigint() - start) / 1e9, stdout: run.stdout };
}

/** Every pillar has its own load and length, so that no result can be reused for another. */
function writeDesign(folder) {
  const rows = Array.from(
    { length: RESULTS },
    (_, n) => `P-${n + 1},Fr. ${n % 200},${(600 + n * 0.06).toFixed(2)},${3000 + (n % 1200)},8.1,1,140`,
  );
  writeFileSync(join(folder, 'pillars.csv'), ['id,location,W,l [mm],k_0,K,A_off', ...rows].join('\n'));
  const dates = { contract_date: '2021-09-01', submission_date: '2022-02-01' };
  const design = {
    ship: { name: 'Benchmark', society: 'KR', type: 'general-cargo', ...dates },
    tables: [{ file: 'pillars.csv', kind: 'pillar' }],
  };
  writeFileSync(join(folder, 'design.json'), JSON.stringify(design));
  return join(folder, 'design.json');
}

/** The median seconds of the whole command. Making the archive is not counted. */
export function verifySeconds(runs = 3) {
  const folder = mkdtempSync(join(tmpdir(), 'hullproof-bench-'));
  try {
    hullproof('report', writeDesign(folder), '--only', 'evidence', '-o', folder);
    const times = Array.from({ length: runs }, () => {
      const { seconds, stdout } = hullproof('verify', join(folder, 'evidence.zip'), '--json');
      if (JSON.parse(stdout).replayed < RESULTS) throw new Error('Too few results were replayed.');
      return seconds;
    });
    return times.sort((a, b) => a - b)[runs >> 1];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  console.log(`verify, ${RESULTS} results: ${verifySeconds().toFixed(2)} s (target ${TARGET_SECONDS} s)`);
