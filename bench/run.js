// Times whole commands, from the start of the process to its end. See docs/performance.md.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';

const RUNS = 5;
const EXAMPLE = 'examples/car-carrier/design.yaml';
const output = mkdtempSync(join(tmpdir(), 'hullproof-bench-'));

function seconds(args) {
  const start = process.hrtime.bigint();
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`${args.join(' ')} exited with ${status}: ${stderr}`);
  return Number(process.hrtime.bigint() - start) / 1e9;
}

/** The first run is not counted: it unpacks the browser and fills the disk cache. */
function measure(work, args, target) {
  seconds(args);
  const times = Array.from({ length: RUNS }, () => seconds(args)).sort((a, b) => a - b);
  const median = times[RUNS >> 1];
  const verdict = target ? `under ${target} s: ${median < target ? 'met' : 'MISSED'}` : '';
  console.log(
    `| ${work} | ${median.toFixed(2)} s | ${times[0].toFixed(2)} to ${times.at(-1).toFixed(2)} | ${verdict} |`,
  );
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}; median of ${RUNS} runs\n`);
console.log('| work | time | range | target |\n|---|---|---|---|');
try {
  measure('Node alone', ['-e', '']);
  measure('`check`, car carrier', ['bin/hullproof.js', 'check', EXAMPLE], 1);
  measure(
    'submission, car carrier',
    ['bin/hullproof.js', 'report', EXAMPLE, '--only', 'submission', '-o', output],
    4,
  );
} finally {
  rmSync(output, { recursive: true, force: true });
}
