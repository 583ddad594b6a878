import type { Point } from '../../record/drawn-section.js';
import { rememberingFor } from '../../runtime/memo.js';
import { shareAt, sided } from '../cases.js';
import { known, sum } from '../lists.js';
import { lengthOf, type Edge, type Panel } from '../panels.js';
import { isFlat, minus, SAME } from '../plane.js';
import type { Plate } from '../plating.js';
import { flatsOf, middleOf, type Share } from '../shares.js';
import { factsOf, inMillimetres, slopeOf, type Entry } from './fact.js';

/** Those that have more than a sliver in it. */
export const platesIn = rememberingFor(({ stretches }: Panel): Plate[] => {
  const broad = stretches.filter((stretch) => lengthOf(stretch) > SAME);
  return [...new Set((broad.length > 0 ? broad : stretches).map(({ piece }) => piece.plate))];
});

const measured = rememberingFor(
  (panel: Panel): { middle: Point; chord: Point; t: number; R_eH: number; flats: [number, number] } => ({
    middle: middleOf(panel),
    chord: minus(panel.edges[1].at, panel.edges[0].at),
    t: Math.min(...platesIn(panel).map(({ t }) => t)),
    R_eH: Math.min(...platesIn(panel).map(({ row }) => row.R_eH ?? NaN)),
    flats: panel.bareBilge ? flatsOf(panel) : [0, 0],
  }),
);

/** Across the centreline, it takes in the strake's mirror image. */
const widthOf = rememberingFor(
  ({ stretches, plate, panel }: Share) =>
    sum(stretches, lengthOf) * (plate.twin && platesIn(panel).includes(plate.twin) ? 2 : 1),
);

function kindOf({ kind, longitudinal }: Edge): string {
  return kind === 'longitudinal' ? known(longitudinal).row.profile.shape : kind;
}

function edgeFacts(edge: 0 | 1, words: string): Record<string, Entry<Share>> {
  return {
    [`y_${edge + 1}`]: [`${words}, to port`, 'm', ({ panel }, at) => sided(at, panel.edges[edge].at[0])],
    [`z_${edge + 1}`]: [`${words}, above the base line`, 'm', ({ panel }) => panel.edges[edge].at[1]],
  };
}

export const PANEL_FACTS = factsOf(
  'panel.',
  shareAt,
  {
    a: [
      'Longer edge of the panel',
      'mm',
      ({ panel, length = NaN }) => inMillimetres(Math.max(panel.width, length)),
    ],
    b: [
      'Shorter edge of the panel',
      'mm',
      ({ panel, length = NaN }) => inMillimetres(Math.min(panel.width, length)),
    ],
    width: ['Edge of the panel in the plane of the section', 'mm', ({ panel }) => inMillimetres(panel.width)],
    length: ['Edge of the panel along the ship', 'mm', ({ length }) => inMillimetres(length)],
    framing: ['Framing of the panel', '', ({ transverse }) => (transverse ? 'transverse' : 'longitudinal')],
    curved: ['Whether the panel is curved in way of the strake', '', ({ radius }) => radius !== undefined],
    radius: ['Radius of the panel', 'm', ({ radius }) => radius],
    bare_bilge: [
      'Whether the panel is that of a bilge with no longitudinals',
      '',
      ({ panel, radius }) => panel.bareBilge && radius !== undefined,
    ],
    flat_1: [
      'Flat plating of the panel below the turn of a bare bilge; otherwise zero',
      'mm',
      ({ panel }) => inMillimetres(measured(panel).flats[0]),
    ],
    flat_2: [
      'Flat plating of the panel above the turn of a bare bilge; otherwise zero',
      'mm',
      ({ panel }) => inMillimetres(measured(panel).flats[1]),
    ],
    slope: ['Slope of the chord of the panel', 'deg', ({ panel }) => slopeOf(measured(panel).chord)],
    level: ['Whether the panel is flatter than 45°', '', ({ panel }) => isFlat(measured(panel).chord)],
    ...edgeFacts(0, 'Lower or inboard edge of the panel'),
    ...edgeFacts(1, 'Upper or outboard edge of the panel'),
    y_mid: ['Centre of the panel, to port', 'm', ({ panel }, at) => sided(at, measured(panel).middle[0])],
    z_mid: ['Centre of the panel, above the base line', 'm', ({ panel }) => measured(panel).middle[1]],
    edge_1: ['What holds the lower or inboard edge of the panel', '', ({ panel }) => kindOf(panel.edges[0])],
    edge_2: ['What holds the upper or outboard edge of the panel', '', ({ panel }) => kindOf(panel.edges[1])],
    t_least: ['Least gross thickness in the panel', 'mm', ({ panel }) => measured(panel).t],
    R_eH_least: ['Least yield stress in the panel', 'N/mm2', ({ panel }) => measured(panel).R_eH],
    share: ['Width of the strake in the panel', 'mm', (share) => inMillimetres(widthOf(share))],
  },
  ({ plate, panel }) => [
    plate.row.id,
    ...platesIn(panel).map(({ row }) => row.id),
    ...panel.edges.flatMap(({ longitudinal }) => longitudinal?.id ?? []),
  ],
);
