import type { Value } from '../formula/syntax.js';
import type { Outcome } from './result.js';

/** A histogram has this many bins from a utilisation of 0 to 1, and then one for the elements that fail. */
export const BINS = 20;

/** One element in its worst load case. */
export interface ElementRow {
  element: number;
  load_case: string;
  /** Membrane stresses at the centroid, as the group's `symbols` name them. */
  stresses: number[];
  utilisation: number | null;
  outcome: Outcome;
  /** Whether it is listed for a fine mesh. */
  screened: boolean;
  /** Its id among the record's members, where it is one. */
  member?: string;
}

export interface GroupCheck {
  clause: string;
  symbols: string[];
  /** The utilisation above which an element is listed for a fine mesh. */
  screening: number;
  /** Elements are counted once each, in their worst load case. */
  histogram: number[];
  failing: number;
  /** Those that fail are among them. */
  screened: number;
  /** The worst first: all that are screened, up to a limit, and a few in any case. */
  worst: ElementRow[];
}

export interface GroupSummary {
  name: string;
  ranges: string;
  inputs: Record<string, Value>;
  /** Why it is not assessed. */
  excluded?: string;
  elements: number;
  check?: GroupCheck;
}

export interface LoadCaseSummary {
  name: string;
  subcase: string;
  inputs: Record<string, Value>;
  excluded?: string;
  /** How many elements the file has in it. */
  elements: number;
  utilisation: number | null;
}

/** One file of FE results. */
export interface ModelSummary {
  id: string;
  file: string;
  format: 'csv' | 'f06';
  stress_unit: string;
  /** Element results in the file, and those that a clause was worked for. */
  results: number;
  checked: number;
  load_cases: LoadCaseSummary[];
  groups: GroupSummary[];
  /** What is missing or unaccounted for. Any of these makes the assessment incomplete. */
  gaps: string[];
}

/** Where the evidence archive holds the full list of a model, by its position. */
export function elementListPath(position: number): string {
  return `data/elements/${position + 1}.csv`;
}

export function countText(count: number, noun?: string): string {
  const digits = String(count).replace(/\B(?=(?:\d{3})+$)/g, ',');
  return noun ? `${digits} ${noun}${count === 1 ? '' : 's'}` : digits;
}
