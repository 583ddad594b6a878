import type { Scalar } from '../formula/syntax.js';
import type { Paragraph, SurveyStage } from './clause.js';
import type { AssessmentRecord } from './record.js';
import type { Outcome } from './result.js';

/** What a measurement may be, with every other value as designed. Numbers are rounded to the safe side. */
export interface Limits {
  least?: number;
  greatest?: number;
  /** For a text value, such as a grade: the choices that meet the rules. */
  acceptable?: string[];
  /** The lowest level of a ranked choice, where nothing but its rank rules a choice out. */
  least_choice?: string;
  /** No value was found that meets the rules. */
  unattainable?: true;
}

/** The input that a line's measurement replaces. */
export interface Measure extends Limits {
  name: string;
  tex: string;
  means: string;
  unit?: string;
  choices?: string[];
  /** The member, or "ship", whose input it is. */
  holder: string;
  designed?: Scalar;
  /** The designed value was worked out or is the rule's default, and so is rounded for display. */
  worked?: true;
  /** "net" where the value and its limits leave out the corrosion addition, so that no gauge shows them. */
  basis?: 'gross' | 'net';
}

/** It carries its own words, because a supplier that the designer passed by is not among the record's clauses. */
export interface SurveyItem {
  clause: string;
  /** Its position in the clause's body. */
  block: number;
  reference: string;
  title: string;
  text: Paragraph[];
}

export interface ChecklistLine {
  /** The member's id and the item's place among those of its kind, so no other member can move it. */
  number: string;
  stage: SurveyStage;
  member: string;
  location?: string;
  drawing?: string;
  /** More than one where several clauses ask for the same measurement. */
  items: SurveyItem[];
  measure?: Measure;
  /** The clauses of this member that the line bears on. */
  clauses: string[];
  /** The worst outcome and the highest utilisation of those clauses, as designed. */
  outcome: Outcome;
  utilisation: number | null;
  least_margin: boolean;
}

/** A record with its checklist, by stage and then by location. */
export type ChecklistRecord = AssessmentRecord & { checklist: ChecklistLine[] };

/** What the surveyor fills in on each line, and the heading of its column. */
export const ENTRY_HEADINGS = {
  measured: 'Measured',
  decision: 'Accept or reject',
  remarks: 'Remarks',
  name: 'Name',
  date: 'Date',
} as const;
export type EntryKey = keyof typeof ENTRY_HEADINGS;
export const ENTRY_KEYS = Object.keys(ENTRY_HEADINGS) as EntryKey[];

/** The workbook's columns that say which line of which checklist a row is. */
export const KEY_HEADINGS = { number: 'No.', member: 'Member', fingerprint: 'Fingerprint' } as const;

export const DECISIONS = ['accept', 'reject'] as const;
export type Decision = (typeof DECISIONS)[number];

/** The PDF form's field that holds the record's fingerprint. */
export const FINGERPRINT_FIELD = 'fingerprint';

/** A field's name counts the lines from 1, because a member's id may hold characters that a name may not. */
export function fieldName(index: number, key: EntryKey): string {
  return `line-${index + 1}-${key}`;
}
