import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { requireFolder } from '../input/folder.js';
import { fileError, type Problems } from '../input/problems.js';
import { readTextFile } from '../input/text-file.js';
import type { PackOrigin } from '../record/clause.js';
import { readDeclared, type Declared } from './schemas.js';
import { nameSymbols, type SymbolSpec } from './symbol.js';

export const PACK_FILE = 'pack.yaml';

export interface Pack extends Omit<Declared<'pack'>, 'symbols'> {
  folder: string;
  /** The text of its pack.yaml. */
  source: string;
  /** Symbols that the pack's clauses share. */
  symbols: Map<string, SymbolSpec>;
  readonly clauseFiles: string[];
  origin?: PackOrigin;
  /** The built-in pack of the same id. */
  replaces?: Pack;
}

/** The folder itself if it is a pack, or else the packs directly inside it. */
export function packFolders(folder: string): string[] {
  requireFolder(folder);
  const isPack = (candidate: string): boolean => existsSync(join(candidate, PACK_FILE));
  const found = isPack(folder)
    ? [folder]
    : readdirSync(folder)
        .sort()
        .map((name) => join(folder, name))
        .filter(isPack);
  if (found.length === 0)
    throw fileError(folder, `is not a rule pack or a folder of packs: no ${PACK_FILE} was found.`);
  return found;
}

export function readPack(folder: string, problems: Problems): Pack | undefined {
  const file = join(folder, PACK_FILE);
  const source = readTextFile(file);
  const pack = readDeclared('pack', source, file, 1, problems);
  if (!pack) return undefined;
  let files: string[] | undefined;
  return {
    ...pack,
    folder,
    source,
    symbols: nameSymbols(pack.symbols),
    get clauseFiles() {
      return (files ??= markdownFiles(folder));
    },
  };
}

export function readPacks(folders: readonly string[], problems: Problems): Pack[] {
  return folders.flatMap(packFolders).flatMap((folder) => readPack(folder, problems) ?? []);
}

/** The pack that a folder lies in, or would lie in once it is made. */
export function enclosingPack(folder: string): string | undefined {
  if (resolve(folder) === dirname(resolve(folder))) return undefined;
  return existsSync(join(folder, PACK_FILE)) ? folder : enclosingPack(join(folder, '..'));
}

/** What the path of each file in a folder starts with. */
export function rootOf(folder: string): string {
  return join(folder, PACK_FILE).slice(0, -PACK_FILE.length);
}

export function markdownFiles(folder: string): string[] {
  const root = rootOf(folder);
  // Node's own recursive listing takes several times as long.
  const under = (path: string): string[] =>
    readdirSync(root + path || '.', { withFileTypes: true }).flatMap((entry) => {
      const name = path + entry.name;
      if (/^(?:README\.md$|\.|node_modules)/.test(entry.name)) return [];
      const linked = entry.isSymbolicLink() && existsSync(root + name) && statSync(root + name);
      if ((linked || entry).isDirectory()) return under(name + sep);
      return name.endsWith('.md') ? name : [];
    });
  return under('')
    .sort()
    .map((name) => root + name);
}
