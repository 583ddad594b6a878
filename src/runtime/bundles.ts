// Built alone, as dist/bundles.cjs. The command and the library both load the program through it.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInThisContext } from 'node:vm';

type Exports = Record<string, unknown>;
type Body = (module: { exports: Exports }, require: (specifier: string) => unknown, url: string) => void;

/** Filled in by the build. */
declare const BUNDLE_OF: Record<string, string>;

const loaded = new Map<string, Exports>();
const installed = createRequire(__filename);

export function load(name: string): Exports {
  const known = loaded.get(name);
  if (known) return known;
  const filename = join(__dirname, 'bundles', `${name}.js`);
  const module = { exports: {} };
  // A bundle is all ASCII, and Latin-1 is the quickest way to read that.
  const body = runInThisContext(readFileSync(filename, 'latin1'), { filename }) as Body;
  body(module, required, pathToFileURL(__filename).href);
  loaded.set(name, module.exports);
  return module.exports;
}

/** A command or a large package lies in another bundle, which holds each of its modules by name. */
function required(specifier: string): unknown {
  const name = BUNDLE_OF[specifier];
  return name ? load(name)[specifier] : installed(specifier);
}
