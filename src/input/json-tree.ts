import type { Place } from '../record/result.js';
import { LIMITS } from './limits.js';
import type { Entry, Tree } from './tree-nodes.js';

/** Of well-formed JSON, in which commas and colons tell nothing more. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\]\n]|[^\s,:"{}[\]]+/g;

/**
 * The tree of a JSON file, many times sooner than YAML gives the same. Undefined for anything else, and for JSON
 * with a fault or a merge in it, which are left to the YAML reader.
 */
export function jsonTree(source: string, file: string, firstLine: number): Tree | undefined {
  if (!isJsonObject(source)) return undefined;
  const items: Tree[] = [];
  const open: Tree[] = [{ type: 'list', place: { kind: 'file', file }, items }];
  let key: Omit<Entry, 'value'> | undefined;
  let [line, lineStart] = [firstLine, 0];
  const tokens = new RegExp(TOKEN);
  for (let match = tokens.exec(source); match; match = tokens.exec(source)) {
    const token = match[0];
    if (token === '\n') {
      line++;
      lineStart = match.index + 1;
    } else if (token === '}' || token === ']') open.pop();
    else {
      const place: Place = { kind: 'file', file, line, column: match.index - lineStart + 1 };
      const tree = treeAt(token, place);
      const parent = open.at(-1);
      if (parent?.type === 'list') parent.items.push(tree);
      else if (parent?.type === 'map' && key) {
        parent.entries.set(key.key, { key: key.key, place: key.place, value: tree });
        key = undefined;
      } else if (parent?.type === 'map' && tree.type === 'text') {
        if (tree.text === '<<' || parent.entries.has(tree.text)) return undefined;
        key = { key: tree.text, place };
      } else return undefined;
      if ((token === '{' || token === '[') && open.push(tree) > LIMITS.nesting) return undefined;
    }
  }
  return items[0];
}

function isJsonObject(source: string): boolean {
  try {
    return /^\s*\{/.test(source) && JSON.parse(source) !== undefined;
  } catch {
    return false;
  }
}

function treeAt(token: string, place: Place): Tree {
  if (token === '{') return { type: 'map', place, entries: new Map() };
  if (token === '[') return { type: 'list', place, items: [] };
  const quoted = token.startsWith('"');
  const text = quoted ? (JSON.parse(token) as string).trim() : token;
  return text === '' || token === 'null' ? { type: 'empty', place } : { type: 'text', place, text, quoted };
}
