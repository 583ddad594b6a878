// Builds dist/: the program as a few bundles, its type declarations, and the parsed clauses.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';

const run = (...parts) => execFileSync(process.execPath, parts, { stdio: 'inherit' });

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: { cli: 'src/cli/main.ts', index: 'src/index.ts', clause: 'src/clause.ts', precompute: 'src/precompute.ts' },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
});
run('dist/precompute.js');
if (!process.argv.includes('--no-types')) run(createRequire(import.meta.url).resolve('typescript/bin/tsc'), '-p', 'tsconfig.build.json');
