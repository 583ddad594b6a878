import type { Girder } from './girder.js';
import type { Hull } from './hull.js';
import type { DrawnMember } from './members.js';

export type Dimension = 'panel' | 'side' | 'face';

/** One drawn member in the case being worked. The engine makes it. */
export interface Standpoint {
  readonly hull: Hull;
  /** Its id, such as BL.3. */
  readonly member: string;
  readonly drawn: DrawnMember;
  /** The position of this case among `choicesOf`. Asking makes the clause run over them all. */
  choice(dimension: Dimension): number;
  /** Net is undefined where the rules deduct nothing, or cannot tell. */
  girder(basis: 'gross' | 'net'): Girder | undefined;
}

/** Something that a clause may take from the drawing. A switch is the text `true` or `false`. */
export interface Fact {
  means: string;
  unit?: string;
  read(at: Standpoint, ...given: number[]): number | string | undefined;
  /** The members whose rows it comes from, where that is not the member alone. */
  rows?(at: Standpoint): string[];
}

export interface Related {
  member: string;
  /** Its position among that member's panels. Without it, all are meant. */
  panel?: number;
}

export type Relation = (at: Standpoint) => readonly Related[];
