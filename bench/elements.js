// Times `check` on 500,000 element results.
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const [GROUPS, GROUP_SIZE, SUBCASES] = [10, 5_000, 10];
const RESULTS = GROUPS * GROUP_SIZE * SUBCASES;
const COMMAND = fileURLToPath(new URL('../bin/hullproof.js', import.meta.url));
const REPORT_USAGE =
  'data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))';

const count = (length) => Array.from({ length }, (_, n) => n + 1);
const fortran = (value) => value.toExponential(6).toUpperCase().replace(/\d$/, '0$&').padStart(15);

/** No two rows are alike, and a few in each group come near the limit or pass it. */
function stressesOf(element, subcase) {
  const wave = (rate) => Math.sin(rate * element + subcase);
  return [190 * wave(0.37), 60 * wave(0.11), 45 * wave(0.73)];
}

function fibre(distance, [x, y, shear]) {
  const [centre, radius] = [(x + y) / 2, Math.hypot((x - y) / 2, shear)];
  const last = [centre + radius, centre - radius, Math.sqrt(centre ** 2 + 3 * radius ** 2)];
  return `${[distance, x, y, shear].map(fortran).join('')}     0.0000${last.map(fortran).join('')}\n`;
}

const FORMATS = {
  csv: {
    start: 'element,subcase,sigma_x,sigma_y,tau\n',
    heading: () => '',
    row: (element, subcase, stresses) => `${element},${subcase},${stresses.map((s) => s.toFixed(4))}\n`,
    end: '',
  },
  f06: {
    start: '',
    heading: (subcase) =>
      `1\n0${' '.repeat(108)}SUBCASE ${subcase}\n   ${[...'STRESSES IN QUADRILATERAL ELEMENTS (QUAD4)'].join(' ')}\n` +
      '    ID.  DISTANCE  NORMAL-X  NORMAL-Y  SHEAR-XY  ANGLE  MAJOR  MINOR  VON MISES\n',
    row: (element, _, stresses) =>
      `0${String(element).padStart(8)}${fibre(-9, stresses)}${' '.repeat(9)}${fibre(9, stresses)}`,
    end: '1   * * * END OF JOB * * *\n',
  },
};

export function writeDesign(folder, format) {
  const { start, heading, row, end } = FORMATS[format];
  const file = join(folder, `stresses.${format}`);
  writeFileSync(file, start);
  for (const subcase of count(SUBCASES)) {
    const rows = count(GROUPS * GROUP_SIZE).map((id) => row(id, subcase, stressesOf(id, subcase)));
    appendFileSync(file, heading(subcase) + rows.join(''));
  }
  appendFileSync(file, end);
  const groups = count(GROUPS).map((n) => ({
    name: `Group ${n}`,
    kind: 'fe-element',
    elements: `${(n - 1) * GROUP_SIZE + 1}-${n * GROUP_SIZE}`,
    grade: 'AH36',
    direction: n % 2 ? 'longitudinal' : 'transverse',
  }));
  const load_cases = count(SUBCASES).map((subcase) => ({ subcase, beam_sea: subcase > 6 }));
  const dates = { contract_date: '2023-05-15', submission_date: '2023-11-20' };
  const design = {
    ship: { name: 'Benchmark', society: 'KR', type: 'ore-carrier', ...dates },
    fe_results: [{ id: 'M', file: `stresses.${format}`, stress_unit: 'MPa', groups, load_cases }],
  };
  writeFileSync(join(folder, 'design.json'), JSON.stringify(design));
  return join(folder, 'design.json');
}

/** The seconds and the peak resident megabytes of the whole command. Writing its input is not counted. */
export function checkElements(format = 'f06') {
  const folder = mkdtempSync(join(tmpdir(), 'hullproof-bench-'));
  try {
    const args = ['--import', REPORT_USAGE, COMMAND, 'check', writeDesign(folder, format), '--json'];
    const start = process.hrtime.bigint();
    const run = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 2 ** 28 });
    const seconds = Number(process.hrtime.bigint() - start) / 1e9;
    if (run.status !== 0 && run.status !== 1)
      throw new Error(`check exited with ${run.status}: ${run.stderr}`);
    const [{ checked, gaps }] = JSON.parse(run.stdout).elements;
    if (checked !== RESULTS || gaps.length > 0) throw new Error(`Not every result was checked. ${gaps}`);
    const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(run.stderr.trim().split('\n').at(-1));
    return { seconds, cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: (maxRSS * 1024) / 1e6 };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
