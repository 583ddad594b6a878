import { dirname, resolve } from 'node:path';
import { compileFunction } from 'node:vm';
import type * as Sucrase from 'sucrase';
import * as helpers from '../clause.js';
import type { Value } from '../formula/syntax.js';
import { fileError, InputError } from '../input/problems.js';
import { messageOf } from '../runtime/system-error.js';
import { loadParser, precomputed } from '../runtime/stored-parses.js';
import type { PackFiles } from './pack-files.js';

export type CalculationFunction = (
  inputs: Record<string, Value | undefined>,
  rule: helpers.Rule,
) => helpers.Results;

type Exports = Record<string, unknown>;

/** Runs the TypeScript that stands beside the Markdown, so that no stale build can come between the two. */
export function loadCalculation(file: string, name: string, files: PackFiles): CalculationFunction {
  const found = loadModule(file, files)[name];
  if (typeof found !== 'function') throw fileError(file, `exports no function "${name}".`);
  return found as CalculationFunction;
}

export function importedBy(file: string, specifier: string): string {
  return resolve(dirname(file), specifier.replace(/\.js$/, '.ts'));
}

function loadModule(file: string, files: PackFiles): Exports {
  const known = files.modules.get(file);
  if (known) return known;
  const exports: Exports = {};
  files.modules.set(file, exports);
  const require = (specifier: string): unknown => {
    if (specifier === 'hullproof/clause') return helpers;
    if (specifier.startsWith('.')) return loadModule(importedBy(file, specifier), files);
    throw fileError(
      file,
      `imports "${specifier}". A calculation imports only "hullproof/clause" and files of its pack.`,
    );
  };
  try {
    bodyOf(file, files.text(file))(exports, require);
  } catch (error) {
    // Others may hold what it exported before it failed.
    files.modules.clear();
    throw error instanceof InputError ? error : fileError(file, `cannot be loaded: ${messageOf(error)}`);
  }
  return exports;
}

type Body = (exports: Exports, require: (specifier: string) => unknown) => void;
const compiled = new Map<string, { source: string; body: Body }>();

/** A file is compiled again only when its text has changed. */
function bodyOf(file: string, source: string): Body {
  const known = compiled.get(file);
  if (known?.source === source) return known.body;
  const body = compileFunction(withoutTypes(source), ['exports', 'require'], { filename: file }) as Body;
  compiled.set(file, { source, body });
  return body;
}

function withoutTypes(source: string): string {
  return precomputed('code', source, () => {
    const { transform } = loadParser('sucrase') as typeof Sucrase;
    return transform(source, { transforms: ['typescript', 'imports'] }).code;
  });
}
