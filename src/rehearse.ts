// Run by the build. The bytecode that it stores is of the functions that ran here, so these are the usual jobs.
import { main } from './cli/main.js';
import { check } from './operations/check.js';
import { renderAll } from './precompute.js';

export async function rehearse(design: string, calculation: string[]): Promise<void> {
  await main(['check', design]);
  await main(['calc', ...calculation]);
  await renderAll(check(design));
}
