import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const FOLDER = fileURLToPath(new URL('precomputed', import.meta.url));
let storing = false;

/** Loads a parser only when something has to be parsed, which is slow and seldom needed. */
export const loadParser = createRequire(import.meta.url);

/**
 * The result of parsing `source`, as the build stored it. Entries are named by a hash of their source,
 * so an edited file is simply parsed afresh and nothing can go stale.
 */
export function precomputed<Parsed>(kind: string, source: string, parse: () => Parsed): Parsed {
  const file = join(FOLDER, `${createHash('sha256').update(source).digest('hex').slice(0, 32)}.${kind}.json`);
  if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8')) as Parsed;
  const parsed = parse();
  if (storing && parsed !== undefined) writeFileSync(file, JSON.stringify(parsed));
  return parsed;
}

/** For the build only. */
export function storeWhatIsParsed(): void {
  mkdirSync(FOLDER, { recursive: true });
  storing = true;
}
