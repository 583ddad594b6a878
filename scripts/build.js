// Builds dist/: the program as a few bundles, its type declarations, and the parsed clauses.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';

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
const { metafile } = await build({
  entryPoints: {
    cli: 'src/cli/main.ts',
    index: 'src/index.ts',
    clause: 'src/clause.ts',
    precompute: 'src/precompute.ts',
  },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  // Loading thousands of small modules takes most of a second, so all but these few packages are bundled.
  external: [
    ...Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).dependencies),
    'bufferutil',
    'utf-8-validate',
  ],
  alias: { handlebars: 'handlebars/dist/cjs/handlebars.js' },
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
  define: { PACKAGE_VERSION: '"3.2.2"' },
  minifyWhitespace: true,
  minifySyntax: true,
  metafile: true,
});
await build({
  entryPoints: { viewer: 'src/viewer/script/main.ts' },
  outdir: 'dist',
  bundle: true,
  format: 'esm',
  target: 'es2022',
  minify: true,
});
writeFileSync('dist/THIRD-PARTY-LICENCES.txt', licences(Object.keys(metafile.inputs)));
run('dist/precompute.js', ...(quick ? ['--quick'] : []));
if (!quick) run(createRequire(import.meta.url).resolve('typescript/bin/tsc'), '-p', 'tsconfig.build.json');
