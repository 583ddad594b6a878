import { dirname, join, relative, sep } from 'node:path';
import { rememberingFor } from '../runtime/memo.js';
import { importedBy } from './calculation.js';
import { besideClause } from './clause.js';
import type { Header } from './header.js';
import { PACK_FILE, rootOf, type Pack } from './pack.js';

const FIGURE = /^:+figure\b.*\bsrc=["']?([^\s"'}]+)/gm;
const LOCAL_IMPORT = /^(?:import|export|\})[^'"\n]*['"](\.[^'"\n]+)['"]/gm;

/**
 * The text of every file that these clauses are made of: Markdown, figures, calculations, what those import,
 * and their packs' declarations. Each is named from its pack's id, as "kr-pt3/pack.yaml".
 */
export function clauseFiles(headers: readonly Header[]): Map<string, string> {
  const texts = new Map<string, string>();
  for (const header of headers) {
    const { pack, files } = header;
    const add = (file: string, text?: string): string => {
      const name = nameOf(file, pack);
      if (texts.has(name)) return '';
      const source = text ?? files.text(file);
      texts.set(name, source);
      return source;
    };
    const addCode = (file: string): void => {
      for (const [, path = ''] of add(file).matchAll(LOCAL_IMPORT)) addCode(importedBy(file, path));
    };
    add(rootOfPack(pack) + PACK_FILE, pack.source);
    if (add(header.file, header.source).includes(':figure'))
      for (const [, path = ''] of header.source.matchAll(FIGURE)) add(join(dirname(header.file), path));
    if (header.calculation) addCode(besideClause(header, '.ts'));
  }
  return texts;
}

const rootOfPack = rememberingFor(({ folder }: Pack) => rootOf(folder));

function nameOf(file: string, pack: Pack): string {
  const root = rootOfPack(pack);
  const isInside = root !== '' && file.startsWith(root) && !file.includes('..', root.length);
  const name = isInside
    ? `${pack.id}/${file.slice(root.length)}`
    : join(pack.id, relative(pack.folder, file));
  return name.replaceAll(sep, '/');
}
