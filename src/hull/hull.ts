import type { Landmarks } from './landmarks.js';
import type { DrawnMember } from './members.js';
import type { Panel } from './panels.js';
import type { Joint, Piece, Plate } from './plating.js';
import type { Regions } from './regions.js';
import type { Fault, SectionRows } from './rows.js';
import type { Longitudinal } from './runs.js';
import type { Share } from './shares.js';

/** A cross-section, with all that follows from its drawing. */
export interface Hull {
  /** The cross-section's. */
  readonly id: string;
  readonly rows: SectionRows;
  readonly half: boolean;
  /** With any, the section can be drawn but not worked. */
  readonly faults: readonly Fault[];
  /** The enclosed regions that no space names, each by a point inside it. They are no refusal. */
  readonly unnamed: readonly Fault[];
  /** The rows of longitudinals whose every place stays empty. They are no refusal. */
  readonly leftOut: readonly Fault[];
  /** The runs, expanded, as they were drawn. */
  readonly longitudinals: readonly Longitudinal[];
  /** By id: the cross-section, its strakes but the covers, its longitudinals and its spaces. */
  readonly members: ReadonlyMap<string, DrawnMember>;

  /** From here on, all is of the whole section, with the mirror images. */
  readonly plates: readonly Plate[];
  readonly stiffeners: readonly Longitudinal[];
  readonly joints: readonly Joint[];
  /** The level lines that close its hatches. */
  readonly closings: readonly Piece[];
  /** But for the mirror images that lie well clear of the centreline. */
  readonly panels: readonly Panel[];
  readonly shares: ReadonlyMap<Panel, readonly Share[]>;
  readonly regions: Regions;
  readonly landmarks: Landmarks;
}
