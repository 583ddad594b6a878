import type { Place } from '../record/result.js';

export interface Entry {
  key: string;
  /** Where the key stands. */
  place: Place;
  value: Tree;
}

/** YAML or JSON with the place of every part. Scalars stay text, so the id 007 keeps its zeros. */
export type Tree = { place: Place } & (
  | { type: 'empty' }
  | {
      type: 'text';
      text: string;
      quoted: boolean;
      /** Where a sheet gives it apart from the value. */ unit?: string;
    }
  | { type: 'list'; items: Tree[] }
  | { type: 'map'; entries: Map<string, Entry> }
);
