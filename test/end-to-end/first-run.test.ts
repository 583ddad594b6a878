import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hasEmbeddedBrowser } from '../../src/print/embedded-browser.js';
import { hullproof } from '../support/cli.js';
import { designWith, folderWith, PILLAR } from '../support/files.js';

test.runIf(hasEmbeddedBrowser())(
  'with no browser and no cache, the built command unpacks its own, privately',
  () => {
    const [cache, output] = [folderWith(), folderWith()];
    const env = { XDG_CACHE_HOME: cache, PATH: '', HULLPROOF_BROWSER: '' };
    const run = hullproof(['report', designWith([PILLAR]), '--only', 'submission', '-o', output], { env });
    expect(run.status, run.stderr).toBe(0);
    expect(existsSync(join(output, 'submission.pdf'))).toBe(true);
    expect(readdirSync(join(cache, 'hullproof'))).toEqual([expect.stringMatching(/^chromium-[\d.]+$/)]);
    expect(statSync(join(cache, 'hullproof')).mode & 0o077).toBe(0);
  },
);
