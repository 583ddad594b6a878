import type { Place } from '../record/result.js';
import { Refusal, type Problems } from './problems.js';
import { loose, suggestion } from './suggest.js';
import type { Entry, Tree } from './tree.js';

type Parse<Read> = (text: string) => Read;

/** Reads the keys of one map, noting every problem and remembering which keys were asked for. */
export class Fields {
  readonly place: Place;
  private readonly entries: Map<string, Entry>;
  private readonly asked = new Set<string>();
  private readonly misshapen: boolean;

  constructor(
    tree: Tree,
    /** What the map is, for messages: "the ship". */
    private readonly subject: string,
    private readonly problems: Problems,
  ) {
    this.place = tree.place;
    this.entries = tree.type === 'map' ? tree.entries : new Map<string, Entry>();
    this.misshapen = tree.type === 'list' || tree.type === 'text';
    if (this.misshapen) problems.add(tree.place, `${subject} must be a set of "key: value" pairs.`);
  }

  /** Undefined where the key is absent or empty. */
  tree(key: string): Tree | undefined {
    this.asked.add(key);
    const value = this.entries.get(key)?.value;
    return value?.type === 'empty' ? undefined : value;
  }

  text(key: string): string | undefined {
    return this.optional(key, cleanText);
  }

  optional<Read>(key: string, parse: Parse<Read>): Read | undefined {
    const tree = this.tree(key);
    return tree && readScalar(tree, key, parse, this.problems);
  }

  required<Read>(key: string, parse: Parse<Read>): Read | undefined {
    if (!this.tree(key) && !this.misshapen) this.problems.add(this.place, `${this.subject} needs "${key}".`);
    return this.optional(key, parse);
  }

  list(key: string): Tree[] {
    const tree = this.tree(key);
    if (tree && tree.type !== 'list') this.problems.add(tree.place, `"${key}" must be a list.`);
    return tree?.type === 'list' ? tree.items : [];
  }

  known(): string[] {
    return [...this.asked];
  }

  rest(): Entry[] {
    return [...this.entries.values()].filter(({ key }) => !this.asked.has(key));
  }

  refuseRest(): void {
    for (const { key, place } of this.rest()) {
      this.problems.add(place, `${this.subject} has no key "${key}".${suggestion(key, this.asked)}`);
    }
  }
}

export function readScalar<Read>(
  tree: Tree,
  key: string,
  parse: Parse<Read>,
  problems: Problems,
): Read | undefined {
  if (tree.type !== 'text') return problems.add(tree.place, `${key}: expected a single value.`);
  return problems.attempt(tree.place, () => parse(tree.text), `${key}: `);
}

const CLEAN = /^[!-~]+(?: [!-~]+)*$/;

/** One line of composed text, without characters that do not print or that steer a terminal. */
export function cleanText(text: string): string {
  if (CLEAN.test(text)) return text;
  return text
    .normalize('NFC')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/[\p{Cf}\p{Cs}]/gu, '')
    .trim();
}

export function parseBoolean(text: string): boolean {
  // The words are those that spreadsheets save in their own languages.
  if (/^(?:true|yes|y|on|1|wahr|vrai|waar|ja|oui|예|はい)$/.test(loose(text)) && !text.includes('-'))
    return true;
  if (/^(?:false|no|n|off|0|falsch|faux|onwaar|nein|non|아니[오요]|いいえ)$/.test(loose(text))) return false;
  throw new Refusal(`"${text}" is neither true nor false.`);
}

/** Takes any letter case and spacing, and gives the name as the library spells it. */
export function oneOf(names: readonly string[], what: string): Parse<string> {
  return (text) => {
    if (names.includes(text)) return text;
    const alike = names.filter((name) => loose(name) === loose(text));
    if (alike.length === 1 && alike[0] !== undefined) return alike[0];
    throw new Refusal(`"${text}" is not ${what}.${suggestion(text, names)}`);
  };
}
