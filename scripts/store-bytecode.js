// Run by the build, in a process of its own so that no more of the program has been compiled than is rehearsed.
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { load, storeBytecode } from '../dist/bundles.cjs';

const calculation = 'kr-pt3/pillar-area --date 2022-01-01 W=1200 l=4.2 k_0=8.1 K=1 A_off=140'.split(' ');
// A faulty clause must not stop the build, which is needed to lint it.
await load('hullproof')
  .rehearse.rehearse('examples/car-carrier/design.yaml', calculation)
  .catch(() => undefined);
process.exitCode = 0;
storeBytecode('hullproof', 'rehearsed');
for (const file of readdirSync('dist/bundles').filter((name) => /^(?!hullproof).*\.js$/.test(name)))
  storeBytecode(basename(file, '.js'), 'whole');
