import { dirname, join, relative, resolve, sep } from 'node:path';
import { readTextFile } from '../input/text-file.js';
import { besideClause } from './clause.js';
import type { Header } from './header.js';
import { PACK_FILE } from './pack.js';

const FIGURE = /^:+figure\b.*\bsrc=["']?([^\s"'}]+)/gm;
const LOCAL_IMPORT = /^(?:import|export|\})[^'"\n]*['"](\.[^'"\n]+)['"]/gm;

/**
 * The text of every file that these clauses are made of: Markdown, figures, calculations, what those import,
 * and their packs' declarations. Each is named from its pack's id, as "kr-pt3/pack.yaml".
 */
export function clauseFiles(headers: readonly Header[]): Map<string, string> {
  const files = new Map<string, string>();
  for (const header of headers) {
    const { pack } = header;
    const add = (file: string, text?: string): string => {
      const name = join(pack.id, relative(pack.folder, file)).replaceAll(sep, '/');
      if (files.has(name)) return '';
      const source = text ?? readTextFile(file);
      files.set(name, source);
      return source;
    };
    const addCode = (file: string): void => {
      for (const [, path = ''] of add(file).matchAll(LOCAL_IMPORT))
        addCode(resolve(dirname(file), path.replace(/\.js$/, '.ts')));
    };
    add(join(pack.folder, PACK_FILE));
    for (const [, path = ''] of add(header.file, header.source).matchAll(FIGURE))
      add(join(dirname(header.file), path));
    if (header.calculation) addCode(besideClause(header, '.ts'));
  }
  return files;
}
