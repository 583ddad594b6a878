import type { Value } from '../formula/syntax.js';
import type { Hull } from '../hull/hull.js';
import type { Catalogue } from '../library/catalogue.js';
import type { DocumentDetails, MemberRecord, ShipIdentity } from '../record/record.js';
import type { FeModel } from './fe-model.js';
import type { Given, Givens } from './given.js';
import type { Source } from './sources.js';

export type { Given, Givens };

export interface Member {
  record: MemberRecord;
  inputs: Givens;
  /** Its kind is a yard's own, and only has the name of a drawn one. */
  typed?: boolean;
}

export interface Design {
  ship: ShipIdentity;
  particulars: Givens;
  document: DocumentDetails;
  scope?: string[];
  /** Topics to cover as well as those that the members reach. */
  include: string[];
  members: Member[];
  /** Its cross-sections as drawn, where it has any. Their members are among `members`. */
  hulls?: Hull[];
  /** Files of FE results. `withElements` adds those of their elements that become members. */
  models?: FeModel[];
  catalogue: Catalogue;
  /** Every file that was read, the design itself first. */
  sources: Source[];
  /** What was read, but deserves a second look. */
  warnings: string[];
  /** The path of the evidence archive of the revision before. It is no part of the record. */
  previous?: string;
}

export function valuesOf(inputs: Givens): Record<string, Value> {
  const values: Record<string, Value> = {};
  inputs.forEach(({ value }, name) => (values[name] = value));
  return values;
}
