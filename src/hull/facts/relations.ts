import { rememberingFor } from '../../runtime/memo.js';
import { shareAt } from '../cases.js';
import type { Hull } from '../hull.js';
import type { LongitudinalMember } from '../members.js';
import type { Edge, Panel } from '../panels.js';
import type { Related, Relation, Standpoint } from '../standpoint.js';
import { longitudinalAt } from './members.js';
import { NEIGHBOUR_RELATIONS } from './neighbours.js';

const NONE: readonly Related[] = [];

const strakesIn = rememberingFor((hull: Hull) =>
  rememberingFor((panel: Panel): Related[] =>
    (hull.shares.get(panel) ?? []).flatMap((share) => {
      const member = hull.members.get(share.plate.row.id);
      const position = member?.kind === 'strake' ? member.shares.indexOf(share) : -1;
      return position < 0 ? [] : { member: share.plate.row.id, panel: position };
    }),
  ),
);

/** Beside a longitudinal on the centreline, the panel to starboard is the mirror image of the other. */
function beside(at: Standpoint, side: 0 | 1): readonly Related[] {
  const member = longitudinalAt(at);
  if (!member) return NONE;
  const strakes = strakesIn(at.hull)(member.panels[side]);
  return strakes.length > 0 ? strakes : strakesIn(at.hull)(member.panels[side === 0 ? 1 : 0]);
}

function onEdge(edge: Edge | undefined): readonly Related[] {
  return edge?.longitudinal ? [{ member: edge.longitudinal.id }] : NONE;
}

function allOf(kind: string): Relation {
  const listed = rememberingFor(({ members }: Hull) =>
    [...members].filter(([, member]) => member.kind === kind).map(([member]) => ({ member })),
  );
  return ({ hull }) => listed(hull);
}

const platingOf = rememberingFor(({ plate }: LongitudinalMember) => [{ member: plate.row.id }]);

export const RELATIONS: Record<string, Relation> = {
  /** The member itself, over all its panels and faces. */
  own: ({ member }) => [{ member }],
  /** The strakes that share the present panel. */
  panel(at) {
    const share = shareAt(at);
    return share ? strakesIn(at.hull)(share.panel) : NONE;
  },
  /** The strake on which a longitudinal stands. A strake is its own plating. */
  plating(at) {
    const member = at.drawn;
    if (member.kind === 'longitudinal') return platingOf(member);
    return member.kind === 'strake' ? [{ member: at.member }] : NONE;
  },
  /** The strakes of the panels that give a longitudinal its b_1 and b_2. */
  beside: (at) => [...new Set([...beside(at, 0), ...beside(at, 1)])],
  'panel-1': (at) => beside(at, 0),
  'panel-2': (at) => beside(at, 1),
  /** The longitudinals on the edges of the present panel. */
  edges: (at) => shareAt(at)?.panel.edges.flatMap(onEdge) ?? NONE,
  'edge-1': (at) => onEdge(shareAt(at)?.panel.edges[0]),
  'edge-2': (at) => onEdge(shareAt(at)?.panel.edges[1]),
  ...NEIGHBOUR_RELATIONS,
  strakes: allOf('strake'),
  longitudinals: allOf('longitudinal'),
  spaces: allOf('space'),
};
