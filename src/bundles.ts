// Built alone, as dist/bundles.cjs. The command and the library both load the program through it.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as V8 from 'node:v8';
import { Script } from 'node:vm';

type Exports = Record<string, unknown>;
type Body = (module: { exports: Exports }, require: (specifier: string) => unknown, url: string) => void;

/** Filled in by the build. */
declare const BUNDLE_OF: Record<string, string>;

/** V8 checks only its own version, and bytecode of another build of Node may still not be sound. */
const BYTECODE = `${process.version}-${process.platform}-${process.arch}.bytecode`;

const loaded = new Map<string, { script: Script; exports: Exports }>();
const installed = createRequire(__filename);

/**
 * Runs a bundle with the bytecode that the build stored for it, since compiling is much of a short run.
 * Where there is none for this Node, or V8 refuses it, the source is compiled.
 */
export function load(name: string): Exports {
  const known = loaded.get(name);
  if (known) return known.exports;
  const bytecode = fileOf(name, BYTECODE);
  const script = compile(name, existsSync(bytecode) ? readFileSync(bytecode) : undefined);
  const module = { exports: {} };
  (script.runInThisContext() as Body)(module, required, pathToFileURL(__filename).href);
  loaded.set(name, { script, exports: module.exports });
  return module.exports;
}

/**
 * For the build only. V8 compiles a function when it is first called, and reading bytecode takes time too.
 * So the program's is of the functions that this process has run, and a library's is of them all.
 */
export function storeBytecode(name: string, extent: 'rehearsed' | 'whole'): void {
  const script = (extent === 'rehearsed' && loaded.get(name)?.script) || compileWhole(name);
  writeFileSync(fileOf(name, BYTECODE), script.createCachedData());
}

function compileWhole(name: string): Script {
  const { setFlagsFromString } = installed('node:v8') as typeof V8;
  setFlagsFromString('--no-lazy');
  // Without it, V8 would hand back a script that this process has compiled lazily.
  setFlagsFromString('--no-compilation-cache');
  const script = compile(name);
  setFlagsFromString('--lazy');
  setFlagsFromString('--compilation-cache');
  return script;
}

/** A bundle is all ASCII, and Latin-1 is the quickest way to read that. */
function compile(name: string, cachedData?: Buffer): Script {
  const filename = fileOf(name, 'js');
  return new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
}

/** A large package has a bundle of its own, which holds each of its modules by name. */
function required(specifier: string): unknown {
  const name = BUNDLE_OF[specifier];
  return name ? load(name)[specifier] : installed(specifier);
}

function fileOf(name: string, ending: string): string {
  return join(__dirname, 'bundles', `${name}.${ending}`);
}
