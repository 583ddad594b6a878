import type { Value } from '../formula/syntax.js';
import type { Verdict } from './record.js';
import type { Result } from './result.js';

/** In the order in which they need attention. */
export const CHANGE_KINDS = [
  'newly-failing',
  'newly-unresolved',
  'still-open',
  'cleared',
  'removed',
  'added',
  'changed',
] as const;
export type ChangeKind = (typeof CHANGE_KINDS)[number];

/** One of the two things compared. */
export interface Side {
  ship: string;
  number?: string;
  revision?: string;
  contract_date: string;
  submission_date: string;
  fingerprint: string;
  verdict: Verdict;
}

/** One value on the two sides. It is null on a side that does not have it. */
export interface Difference {
  name: string;
  unit?: string;
  before: Value | null;
  after: Value | null;
  /** The two as they are printed, with enough digits to tell them apart. */
  shown: [string, string];
}

export interface InputChange extends Difference {
  /** A member's id, or "ship". */
  member: string;
}

export interface ClauseChange {
  clause: string;
  title: string;
  before: { edition: string; reference: string };
  after: { edition: string; reference: string };
  /** What the amendment did, or that the library's text of the same edition differs. */
  note: string;
}

export type Standing = Pick<Result, 'edition' | 'outcome' | 'utilisation'>;

export interface Change<Held extends Standing = Standing> {
  member: string;
  clause: string;
  title: string;
  kind: ChangeKind;
  before: Held | null;
  after: Held | null;
  /** The values that the clause worked out, or took from another, and that differ. */
  differences: Difference[];
  /** Why it now needs attention or does not apply, and what else changed. */
  remarks: string[];
}

export interface Comparison<Held extends Standing = Standing> {
  before: Side;
  after: Side;
  members: { added: string[]; removed: string[] };
  inputs: InputChange[];
  editions: ClauseChange[];
  /** Each result that differs, the newly failing first. */
  changes: Change<Held>[];
  /** How many results are the same on both sides. */
  unchanged: number;
}
