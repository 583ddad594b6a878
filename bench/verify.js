import { join } from 'node:path';
import { HULLPROOF, median, seconds } from './measure.js';

/** `verify` exits with 0 only if every result was replayed and agrees. Making the archive is not counted. */
export async function verifySeconds(design, folder) {
  await seconds([...HULLPROOF, 'report', design, '--only', 'evidence', '-o', folder]);
  return median(() => seconds([...HULLPROOF, 'verify', join(folder, 'evidence.zip')]));
}
