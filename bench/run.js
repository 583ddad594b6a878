// Times whole commands against their targets, the baseline and other typesetters. See docs/performance.md.
// `node bench/run.js quick large` runs only those groups.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { cpus, homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { baseline } from './baseline.js';
import { checkElements } from './elements.js';
import { HULLPROOF, inTurn, median, peakGigabytes, RUNS, seconds } from './measure.js';
import { pdflatexSeconds } from './peers/pdflatex.js';
import { writePillars } from './pillars.js';
import { previewSeconds } from './preview.js';
import { writeSection } from './sections.js';
import { verifySeconds } from './verify.js';

const folder = mkdtempSync(join(tmpdir(), 'hullproof-bench-'));
const run =
  (program, ...args) =>
  () =>
    seconds([...program, ...args], { mayFail: true });
const now = (...args) => run(HULLPROOF, ...args);
const submission = (design, ...rest) => ['report', design, '--only', 'submission', '-o', folder, ...rest];
const megabytes = (name) => statSync(join(folder, name)).size / 1e6;
const DRAWN = 'examples/container-ship';

function row(work, value, unit = 's', limit = undefined) {
  const verdict =
    limit === undefined ? '' : `under ${limit} ${unit}: ${value <= limit ? 'met' : '**missed**'}`;
  console.log(
    `| ${work} | ${Number.isNaN(value) ? 'not installed' : `${value.toFixed(2)} ${unit}`} | ${verdict} |`,
  );
}

function ratio(work, value, other, limit, unit = 's') {
  if (Number.isNaN(other)) return row(work, value, unit);
  const measured = `${value.toFixed(2)} ${unit} against ${other.toFixed(2)}: ${(value / other).toFixed(2)}`;
  console.log(
    `| ${work} | ${measured} | at most ${limit}: ${value <= limit * other ? 'met' : '**missed**'} |`,
  );
}

const GROUPS = {
  async quick() {
    const pillar = ['W=1200', 'l=4.2', 'k_0=8.1', 'K=1', 'A_off=140'];
    row('Node, running nothing', await median(run([process.execPath], '-e', '')));
    row(
      '`calc`',
      await median(now('calc', 'kr-pt3/pillar-area', '--date', '2022-01-01', ...pillar)),
      's',
      0.5,
    );
    row('`check`, 5 pillars', await median(now('check', writePillars(folder, 5))));
    row('`check`, drawn car carrier', await median(now('check', 'examples/car-carrier/design.yaml')));
    const sections = [1, 10].map((scale) => now('properties', writeSection(folder, scale)));
    // A small difference between two times takes more runs to settle.
    const [start, one, ten] = await inTurn(
      [now('properties', writeSection(folder, 0.05)), ...sections],
      5 * RUNS,
    );
    row('`properties`, 60 strakes and 200 longitudinals, over a section of 4 strakes', one - start, 's', 0.1);
    ratio('The same for ten times the section', ten - start, one - start, 10);
  },

  async baseline() {
    const root = baseline();
    const old = [process.execPath, join(root, 'bin/hullproof.js')];
    const typed = join(root, 'examples/container-ship');
    const design = join(typed, 'design.yaml');
    const drawn = join(DRAWN, 'design.yaml');
    // These runs are short, and one ratio lies near its target, so more are taken.
    const [before, after, whole] = await inTurn(
      [run(old, 'check', design), now('check', design), now('check', drawn)],
      5 * RUNS,
    );
    ratio("`check`, the baseline's container ship", after, before, 0.4);
    ratio('`check`, the drawn container ship, against that', whole, before, 1);
    if (process.platform === 'linux')
      row('Its memory', await peakGigabytes([...HULLPROOF, 'check', drawn]), 'GB', 0.5);

    const reports = [HULLPROOF, old].map((program, at) =>
      run(program, 'report', design, '-o', join(folder, `report-${at}`)),
    );
    ratio("`report`, the baseline's container ship", ...(await inTurn(reports)), 0.5);
    row(
      '`report`, the drawn container ship',
      await median(now('report', drawn, '-o', join(folder, 'drawn'))),
    );
    const preview = (program, example) => previewSeconds(program, example, folder, browser());
    ratio(
      "`preview`, the baseline's container ship",
      await preview(HULLPROOF, typed),
      await preview(old, typed),
      0.3,
    );
    ratio(
      "`preview`, the drawn container ship, against the baseline's `check`",
      await preview(HULLPROOF, DRAWN),
      // Timed again, since the machine's speed may have changed in the minutes between.
      await median(run(old, 'check', design)),
      1,
    );
  },

  async latex() {
    const hasLatex = spawnSync('pdflatex', ['--version']).status === 0;
    const design = writePillars(folder, 1000);
    const [latex, short, full] = await inTurn([
      () => (hasLatex ? pdflatexSeconds(folder) : NaN),
      now(...submission(design)),
      now(...submission(design, '--detail', 'full')),
    ]);
    ratio('Submission, 1,000 checks, against pdfLaTeX (one is worked, all are tabled)', short, latex, 1);
    ratio('The same with `--detail full`', full, latex, 2);
    row('Its PDF', megabytes('submission.pdf'), 'MB');
  },

  async peers() {
    const peer = (name, ...args) =>
      run([process.execPath], `bench/peers/${name}.js`, join(folder, `${name}.pdf`), ...args);
    row(
      'Typst, 1,000 checks in full',
      existsSync('bench/peers/node_modules') ? await median(peer('typst')) : NaN,
    );
    row('MathJax SVG in Chromium, the same, one run', await peer('mathjax-svg', browser())());
  },

  async large() {
    const designs = [10_000, 1000].map((count) => writePillars(folder, count));
    ratio(
      '`check`, 10,000 pillars against 1,000',
      ...(await inTurn(designs.map((design) => now('check', design)))),
      10,
    );
    ratio(
      'Their submissions, one run',
      ...(await inTurn(
        designs.map((design) => now(...submission(design))),
        1,
      )),
      10,
    );
    if (process.platform === 'linux') {
      const memories = designs.map((design) => () => peakGigabytes([...HULLPROOF, ...submission(design)]));
      ratio('Their memory, with the browser', ...(await inTurn(memories, 1)), 10, 'GB');
    }
    row('`verify`, 10,000 results', await verifySeconds(designs[0], folder), 's', 5);
    for (const format of ['csv', 'f06']) {
      const elements = checkElements(format);
      row(`\`check\`, 500,000 FE results in .${format}, one run`, elements.seconds, 's', 15);
      row('Its memory', elements.megabytes / 1000, 'GB', 1);
    }
  },
};

function browser() {
  const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'hullproof');
  return process.env.HULLPROOF_BROWSER ?? join(cache, readdirSync(cache).sort().at(-1), 'chromium');
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}; median of ${RUNS} runs\n`);
console.log('| work | measured | target |\n|---|---|---|');
try {
  // Not counted: it unpacks the browser and fills the disk cache.
  await now(...submission(writePillars(folder, 5)))();
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(GROUPS))
    await GROUPS[name]();
} finally {
  rmSync(folder, { recursive: true, force: true });
}
