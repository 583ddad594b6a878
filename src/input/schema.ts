import type { z } from 'zod';
import type { Place } from '../record/result.js';
import type { Problems } from './problems.js';
import { suggestion } from './suggest.js';
import type { Tree } from './tree.js';

/** Holds a tree against a schema, and reports each fault at its line. */
export function validate<Shape>(tree: Tree, schema: z.ZodType<Shape>, problems: Problems): Shape | undefined {
  const keysByMap = new Map<unknown, string[]>();
  const parsed = schema.safeParse(plain(tree), {
    reportInput: true,
    error: (issue) => {
      if (issue.code === 'unrecognized_keys')
        keysByMap.set(issue.input, Object.keys((issue.inst as z.ZodObject).shape));
      return issue.input === undefined ? 'this is needed' : undefined;
    },
  });
  for (const issue of parsed.error?.issues ?? []) {
    if (issue.code !== 'unrecognized_keys') {
      problems.add(placeOf(tree, issue.path), `${issue.path.join('.') || 'the file'}: ${issue.message}.`);
      continue;
    }
    for (const key of issue.keys) {
      const advice = suggestion(key, keysByMap.get(issue.input) ?? []);
      problems.add(placeOf(tree, [...issue.path, key]), `there is no key "${key}".${advice}`);
    }
  }
  return parsed.data;
}

export function placeOf(tree: Tree, path: readonly PropertyKey[]): Place {
  const [step, ...rest] = path;
  if (step === undefined) return tree.place;
  const next =
    tree.type === 'list'
      ? tree.items[Number(step)]
      : tree.type === 'map'
        ? tree.entries.get(String(step))?.value
        : undefined;
  return next ? placeOf(next, rest) : tree.place;
}

function plain(tree: Tree): unknown {
  switch (tree.type) {
    case 'empty':
      return null;
    case 'list':
      return tree.items.map(plain);
    case 'map':
      return Object.fromEntries([...tree.entries].map(([key, { value }]) => [key, plain(value)]));
    case 'text':
      if (tree.quoted) return tree.text;
      if (tree.text === 'true' || tree.text === 'false') return tree.text === 'true';
      return /^-?\d+(?:\.\d+)?(?:e[-+]?\d+)?$/.test(tree.text) ? Number(tree.text) : tree.text;
  }
}
