import type { Outcome } from '../record/result.js';

/** What the page's script knows. Every number is already in words, so the script never rounds or calculates. */
export interface Review {
  clauses: ClauseView[];
  members: MemberView[];
  notes: NoteView[];
  results: ResultView[];
  /** Most values are the same in many results, and stand here once. */
  values: ValueView[];
}

/** What needs attention, and belongs to no one result. */
export interface NoteView {
  kind: 'Warning' | 'Not checked';
  members: string[];
  text: string;
}

export interface MemberView {
  id: string;
  /** Its kind, profile, grade, location and drawing. */
  about: string;
}

export interface ClauseView {
  id: string;
  anchor: string;
  /** "§3.1 Pillars" */
  label: string;
  reference: string;
  meanings: Record<string, string>;
  /** For each rule's key, the symbols that it reads. */
  uses: Record<string, string[]>;
}

export interface ResultView {
  member: string;
  /** A position in `clauses`. */
  clause: number;
  anchor: string;
  outcome: Outcome;
  utilisation: number | null;
  /** The utilisation as it is printed. */
  rating: string;
  remarks: string[];
  /** Some of the remarks are warnings. */
  warned?: boolean;
  criteria: CriterionView[];
  /** Positions in the review's `values`. */
  values: number[];
  /** The load case that governs, and the names of all that apply. */
  case?: string;
  cases?: string[];
}

export interface CriterionView {
  label: string;
  met: boolean;
  rating: string;
  sides: string;
  rule: string;
}

export interface ValueView {
  name: string;
  text: string;
  origin: string;
  unrounded?: string;
  /** The key of the formula, default or table rows that gave it. */
  rule?: string;
  supplier?: Supplier;
  /** Follows the result's `cases`, where they differ in this value. */
  byCase?: string[];
}

export interface Supplier {
  clause: number;
  /** A position in `results`. There is none for a value gathered from many members. */
  result?: number;
  name?: string;
  /** That result is recorded for its own governing case, and this value was taken in another. */
  otherCase?: boolean;
}
