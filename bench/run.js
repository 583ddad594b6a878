// Times whole commands against their targets, and beside other typesetters. See docs/performance.md.
// `node bench/run.js quick large` runs only those groups.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { cpus, homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkElements } from './elements.js';
import { HULLPROOF, median, peakGigabytes, RUNS, seconds } from './measure.js';
import { pdflatexSeconds } from './peers/pdflatex.js';
import { writePillars } from './pillars.js';
import { previewSeconds } from './preview.js';
import { verifySeconds } from './verify.js';

const folder = mkdtempSync(join(tmpdir(), 'hullproof-bench-'));
const time = (...args) => median(() => seconds([...HULLPROOF, ...args]));
const submission = (design, ...rest) => ['report', design, '--only', 'submission', '-o', folder, ...rest];
const megabytes = (name) => statSync(join(folder, name)).size / 1e6;
const example = (ship) => `examples/${ship}/design.yaml`;
const EDITED = {
  'car-carrier': 'kr-pt3/ch12-pillars/pillar-area.md',
  'container-ship': 'kr-pt14/ch03-structural-design/sniped-end.md',
};
let thousand;

function row(work, value, unit = 's', limit = undefined, target = `under ${limit} ${unit}`) {
  const verdict =
    limit === undefined || Number.isNaN(limit) ? '' : `${target}: ${value <= limit ? 'met' : '**missed**'}`;
  console.log(
    `| ${work} | ${Number.isNaN(value) ? 'not installed' : `${value.toFixed(2)} ${unit}`} | ${verdict} |`,
  );
}

const GROUPS = {
  async quick() {
    row('Node, running nothing', await median(() => seconds([process.execPath, '-e', ''])));
    row(
      '`calc`',
      await time(
        'calc',
        'kr-pt3/pillar-area',
        '--date',
        '2022-01-01',
        'W=1200',
        'l=4.2',
        'k_0=8.1',
        'K=1',
        'A_off=140',
      ),
      's',
      0.4,
    );
    row('`check`, 5 pillars', await time('check', writePillars(folder, 5)), 's', 0.4);
    row('`check`, 10,000 pillars', await time('check', writePillars(folder, 10_000)), 's', 2);
    row(
      'The same with `--json`, which hashes and prints the record',
      await time('check', writePillars(folder, 10_000), '--json'),
    );
    row('`check`, car carrier', await time('check', example('car-carrier')), 's', 1);
    row('Submission, car carrier', await time(...submission(example('car-carrier'))), 's', 4);
    row('`check`, container ship', await time('check', example('container-ship')));
    row('Submission, container ship', await time(...submission(example('container-ship'))));
  },

  async preview() {
    for (const [ship, clause] of Object.entries(EDITED)) {
      const saved = await previewSeconds(ship, clause, folder, browser());
      const name = ship.replace('-', ' ');
      row(`\`preview\`, ${name}, a save to the design`, saved.design, 's', 1);
      row(`\`preview\`, ${name}, a save to a clause`, saved.clause, 's', 1);
    }
  },

  async peers() {
    const hasLatex = spawnSync('pdflatex', ['--version']).status === 0;
    const latex = hasLatex ? await median(() => pdflatexSeconds(folder)) : NaN;
    const peer = (name, ...args) =>
      seconds([process.execPath, `bench/peers/${name}.js`, join(folder, `${name}.pdf`), ...args]);
    const size = (name) =>
      existsSync(join(folder, `${name}.pdf`)) ? ` (${megabytes(`${name}.pdf`).toFixed(1)} MB)` : '';
    row(`pdfLaTeX, 1,000 checks in full${size('pdflatex')}`, latex);
    const typst = existsSync('bench/peers/node_modules') ? await median(() => peer('typst')) : NaN;
    row(`Typst, the same${size('typst')}`, typst);
    const plain = await peer('mathjax-svg', browser());
    row(`MathJax SVG in Chromium, the same, one run${size('mathjax-svg')}`, plain);

    const design = writePillars(folder, 1000);
    thousand = await time(...submission(design));
    row(
      'Submission, 1,000 checks (a shorter document: one is worked, all are tabled)',
      thousand,
      's',
      latex,
      'no slower than pdfLaTeX',
    );
    row(
      'Submission, 1,000 checks, `--detail full`',
      await time(...submission(design, '--detail', 'full')),
      's',
      2.5 * latex,
      'at most 2.5 times pdfLaTeX',
    );
    row('Its PDF', megabytes('submission.pdf'), 'MB', 3);
  },

  async large() {
    thousand ??= await time(...submission(writePillars(folder, 1000)));
    const design = writePillars(folder, 10_000);
    row(
      'Submission, 10,000 checks, one run',
      await seconds([...HULLPROOF, ...submission(design)]),
      's',
      10 * thousand,
      'at most 10 times 1,000',
    );
    if (process.platform === 'linux')
      row(
        'Its memory, with the browser',
        await peakGigabytes([...HULLPROOF, ...submission(design)]),
        'GB',
        1.5,
      );
    row('`verify`, 10,000 results', await verifySeconds(design, folder), 's', 5);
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
  await seconds([...HULLPROOF, ...submission(writePillars(folder, 5))]);
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(GROUPS))
    await GROUPS[name]();
} finally {
  rmSync(folder, { recursive: true, force: true });
}
