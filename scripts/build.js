// Builds dist/: the program as a few bundles, its type declarations, and the parsed clauses.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { bundleProgram } from './bundle.js';

const run = (...parts) => execFileSync(process.execPath, parts, { stdio: 'inherit' });

function licences(inputs) {
  const packages = new Set(
    inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []),
  );
  const notices = [...packages].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const texts = readdirSync(folder).filter((file) => /^(?:licen[cs]e|notice)/i.test(file));
    return [
      `${name} ${version} (${license})`,
      ...texts.map((file) => readFileSync(`${folder}/${file}`, 'utf8')),
    ].join('\n\n');
  });
  return notices.join(`\n${'-'.repeat(78)}\n`);
}

// --quick leaves out the types and the typeset formulas, which the program runs without, and keeps what is there of them.
const quick = process.argv.includes('--quick');
mkdirSync('dist', { recursive: true });
for (const name of readdirSync('dist')) {
  if (!quick || !['precomputed', 'types'].includes(name)) rmSync(`dist/${name}`, { recursive: true });
}
// What our own code parsed is quick to make again, and that code may have changed.
for (const file of existsSync('dist/precomputed') ? readdirSync('dist/precomputed') : [])
  if (/\.(?:index|clause|header|pack|cautions|chapters)\.json$/.test(file))
    rmSync(`dist/precomputed/${file}`);
const inputs = await bundleProgram();
await build({
  entryPoints: ['src/clause.ts'],
  outfile: 'dist/clause.js',
  bundle: true,
  format: 'esm',
  platform: 'node',
});
await build({
  entryPoints: { viewer: 'src/viewer/script/main.ts' },
  outdir: 'dist',
  bundle: true,
  format: 'esm',
  target: 'es2022',
  minify: true,
});
writeFileSync('dist/THIRD-PARTY-LICENCES.txt', licences(inputs));

const require = createRequire(import.meta.url);
const { load } = require('../dist/bundles.cjs');
const program = load('hullproof');
writeFileSync(
  'dist/index.js',
  `import { load } from './bundles.cjs';\nexport const { ${Object.keys(program.library).join(', ')} } = load('hullproof').library;\n`,
);
await program.build.storeParses(quick);
if (!quick) run(require.resolve('typescript/bin/tsc'), '-p', 'tsconfig.build.json');
