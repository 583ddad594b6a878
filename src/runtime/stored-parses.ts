import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { packagePath } from './installation.js';

const FOLDER = packagePath('dist/precomputed');
const remembered = new Map<string, unknown>();
let storing = false;

/**
 * Loads a parser only when something has to be parsed, which is slow and seldom needed.
 * Name it with a plain string, by which the build finds and bundles it.
 */
export const loadParser: (name: string) => unknown =
  typeof require === 'function' ? require : createRequire(import.meta.url);

/**
 * The result of parsing `source`, as the build stored it. Entries are named by a hash of their source,
 * so an edited file is simply parsed afresh and nothing can go stale.
 */
export function precomputed<Parsed>(
  kind: string,
  source: string | readonly string[],
  parse: () => Parsed,
): Parsed {
  const hash = createHash('sha256');
  for (const text of typeof source === 'string' ? [source] : source) hash.update(text).update('\0');
  const name = `${hash.digest('hex').slice(0, 32)}.${kind}.json`;
  if (remembered.has(name)) return remembered.get(name) as Parsed;
  const file = `${FOLDER}/${name}`;
  const stored = storedIn(file);
  const parsed = stored === undefined ? parse() : (JSON.parse(stored) as Parsed);
  if (parsed === undefined) return parsed;
  if (storing && stored === undefined) writeFileSync(file, inAscii(JSON.stringify(parsed)));
  remembered.set(name, parsed);
  return parsed;
}

function storedIn(file: string): string | undefined {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return undefined;
  }
}

/** Which is several times quicker to read than any other UTF-8. */
function inAscii(json: string): string {
  return json.replace(/[\x80-\uffff]/g, (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** For the build only. */
export function storeWhatIsParsed(): void {
  mkdirSync(FOLDER, { recursive: true });
  storing = true;
}
