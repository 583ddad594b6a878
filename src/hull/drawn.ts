import { DOUBLE_BOTTOM_FACTS } from './facts/double-bottom.js';
import { GIRDER_FACTS } from './facts/girder.js';
import { MEMBER_FACTS } from './facts/members.js';
import { MIRROR_FACTS } from './facts/mirror.js';
import { NEIGHBOUR_FACTS } from './facts/neighbours.js';
import { PANEL_FACTS } from './facts/panels.js';
import { ROLE_FACTS } from './facts/roles.js';
import { SECTION_FACTS } from './facts/section.js';
import { SPACE_FACTS } from './facts/spaces.js';
import { SURROUNDINGS_FACTS } from './facts/surroundings.js';
import type { Fact } from './standpoint.js';

export { choicesOf, spaceOn } from './cases.js';
export { RELATIONS } from './facts/relations.js';
export { girderOf, type Girder } from './girder.js';
export type { Hull } from './hull.js';
export type { Dimension, Fact, Related, Relation, Standpoint } from './standpoint.js';

/** All that a clause may take from a drawing, by name. */
export const FACTS: Record<string, Fact> = {
  ...SECTION_FACTS,
  ...GIRDER_FACTS,
  ...MEMBER_FACTS,
  ...MIRROR_FACTS,
  ...NEIGHBOUR_FACTS,
  ...PANEL_FACTS,
  ...SPACE_FACTS,
  ...SURROUNDINGS_FACTS,
  ...DOUBLE_BOTTOM_FACTS,
  ...ROLE_FACTS,
};
