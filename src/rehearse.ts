// Run by the build. The bytecode that it stores is of the functions that ran here, so these are the usual jobs.
import { main } from './cli/main.js';
import { submission } from './documents/submission/submission.js';
import { check } from './operations/check.js';
import { withPanel } from './viewer/page.js';

export async function rehearse(design: string, calculation: string[]): Promise<void> {
  await main(['check', design]);
  await main(['calc', ...calculation]);
  const record = check(design);
  for (const make of (await submission(record, 'governing')).parts) make();
  withPanel(record, []);
}
