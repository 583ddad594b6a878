import { LIQUIDS } from '../../record/drawn-section.js';
import { rememberingFor } from '../../runtime/memo.js';
import { facesAt, otherFace, plateAt, presentFace, shareAt } from '../cases.js';
import type { Hull } from '../hull.js';
import { sum } from '../lists.js';
import { boxOf, isFlat, JOINED, type Box } from '../plane.js';
import type { Plate } from '../plating.js';
import type { Region } from '../regions.js';
import { flatsOf, type Face, type Share } from '../shares.js';
import type { Standpoint } from '../standpoint.js';
import { risesAboveBottom } from './double-bottom.js';
import { factsOf, slopeOf, tidy } from './fact.js';
import { extentOf, longitudinalAt } from './members.js';
import { DECKS, metBy, within } from './neighbours.js';

const MILD_STEEL = 235;
/** Degrees: the slopes of a hopper or topside plate. */
export const [FLATTEST, STEEPEST] = [15, 65];

const USES: Partial<Record<string, string>> = {
  atmosphere: 'weather',
  open: 'weather',
  'cargo-hold': 'cargo',
  'container-hold': 'cargo',
  'vehicle-space': 'cargo',
  accommodation: 'accommodation',
};

/** A rounded gunwale is of the shell, though it may be drawn as deck. */
function isShell(plate: Plate): boolean {
  const { shell, row, curve } = plate;
  if (shell || row.role !== 'strength-deck' || !curve.circle) return shell;
  return ![0, curve.length].every((s) => isFlat(curve.tangentAt(s))) && metBy(plate).some((met) => met.shell);
}

/** A deck or stringer that carries the strength deck on is part of it. */
function isStrengthDeck(plate: Plate): boolean {
  const { role } = plate.row;
  if (role !== 'deck' && role !== 'stringer') return role === 'strength-deck' && !isShell(plate);
  return within(plate, DECKS, Infinity).some(({ row }) => row.role === 'strength-deck');
}

/** The role, or what the strake's place makes of it: a side strake that reaches the deck is a sheer strake. */
const categoryOf = rememberingFor((plate: Plate): string => {
  const { role } = plate.row;
  const met = metBy(plate);
  const [starboard, , port] = extentOf(plate);
  if (plate.shell && starboard <= JOINED && port >= -JOINED) return 'keel';
  if (isShell(plate)) return !plate.shell || met.some(isStrengthDeck) ? 'sheer' : role;
  if (role === 'bulkhead' || role === 'girder') return met.some(isStrengthDeck) ? 'under-deck' : role;
  if (!isStrengthDeck(plate)) return role;
  if (met.some(isShell)) return 'stringer-plate';
  return met.some(({ row }) => row.role === 'bulkhead') ? 'deck-at-bulkhead' : 'strength-deck';
});

function thickest(plates: readonly Plate[], category: string): number {
  return Math.max(0, ...plates.filter((plate) => categoryOf(plate) === category).map(({ t }) => t));
}

const boxOfShare = rememberingFor(({ stretches }: Share): Box =>
  boxOf(stretches.flatMap(({ piece, from, to }) => [from, to].map((s) => piece.plate.curve.pointAt(s)))),
);

/** Round a strake's share in the present panel, or the foot of a longitudinal. */
function boxAt(at: Standpoint): Box | undefined {
  const foot = longitudinalAt(at)?.longitudinal.foot;
  if (foot) return [...foot, ...foot];
  const share = shareAt(at);
  return share && boxOfShare(share);
}

function topOf(at: Standpoint): string {
  const beyond = otherFace(at);
  if (!beyond?.isFloor || presentFace(at)?.isFloor) return 'none';
  if (USES[beyond.holds ?? ''] === 'weather') return 'weather';
  return plateAt(at)?.row.role === 'inner-bottom' ? 'inner-bottom' : 'inside';
}

/** The greater of the flats beside a bare bilge, each over the spacing of the longitudinal that ends it. */
function flatRatio({ panel }: Share, { hull }: Standpoint): number {
  const ratios = panel.edges.map(({ longitudinal }, end) => {
    const member = longitudinal && hull.members.get(longitudinal.id);
    return member?.kind === 'longitudinal' ? (flatsOf(panel)[end] ?? 0) / member.panels[0].width : 0;
  });
  return tidy(Math.max(...ratios));
}

function highTensileShare({ plates }: Hull): number {
  const side = plates.filter(({ row }) => row.role === 'side' || row.role === 'sheer');
  const girthOf = (some: Plate[]): number => sum(some, ({ curve }) => curve.length);
  return tidy(girthOf(side.filter(({ row }) => (row.R_eH ?? 0) > MILD_STEEL)) / girthOf(side));
}

function isSloping({ row, curve }: Plate): boolean {
  const slope = slopeOf(curve.tangentAt(curve.length / 2));
  return row.role === 'bulkhead' && slope >= FLATTEST && slope <= STEEPEST;
}

const hasSlope = rememberingFor(
  ({ arms, outside, space }: Region) =>
    !outside && USES[space?.holds ?? ''] !== 'cargo' && arms.some(({ piece }) => isSloping(piece.plate)),
);

function isAtHopper(plate: Plate, at: Standpoint): boolean {
  if (plate.row.role !== 'side' && plate.row.role !== 'sheer') return isSloping(plate);
  return facesAt(at)?.some(({ region }) => hasSlope(region)) ?? false;
}

function isTank({ holds }: Face): boolean {
  return LIQUIDS.some((liquid) => liquid === holds);
}

const hasInnerBottom = rememberingFor(({ arms }: Region) =>
  arms.some(({ piece }) => piece.plate.row.role === 'inner-bottom'),
);

/** A dry space that stands on the inner bottom is a hold, whatever it is called. */
export function isHold(face: Face, hull: Hull): boolean {
  const { region, holds = '' } = face;
  if (USES[holds] === 'cargo') return true;
  return !isTank(face) && hasInnerBottom(region) && risesAboveBottom(region, hull);
}

export function hasFreeEdge({ pieces }: Plate): boolean {
  return pieces.some(({ arms }) => arms.some(({ joint }) => joint.steel.length === 1));
}

/** Round a strake, or the foot of a longitudinal. */
function extentAt(at: Standpoint): Box | undefined {
  const member = at.drawn;
  return member.kind === 'strake' ? extentOf(member.plate) : boxAt(at);
}

/** What lies round a member, as rules that size it by its place ask. */
export const SURROUNDINGS_FACTS = {
  ...factsOf('point.', boxAt, {
    z_low: [
      'Lower edge of the strake in the panel, or foot of the longitudinal',
      'm',
      (box) => tidy(Math.max(box[1], 0)),
    ],
    z_high: ['Upper edge of the same', 'm', (box) => tidy(Math.max(box[3], 0))],
    y_outer: ['Its greatest distance from the centreline', 'm', (box) => tidy(Math.max(-box[0], box[2]))],
  }),
  ...factsOf('above.', (at) => facesAt(at)?.find(({ isFloor }) => isFloor), {
    holds: ['What the space on top of the plating holds', '', ({ holds }) => holds],
    use: [
      'The same as weather, cargo, accommodation or other',
      '',
      ({ holds }) => holds && (USES[holds] ?? 'other'),
    ],
    vehicles: ['Whether it holds vehicles', '', ({ holds }) => holds === 'vehicle-space'],
    height: [
      'Height of that space over the plating',
      'm',
      ({ region }, at) => (region.outside ? undefined : tidy(region.box[3] - (boxAt(at)?.[1] ?? NaN))),
    ],
  }),
  ...factsOf('member.', extentAt, {
    z_min: ['Lower edge of the strake, or foot of the longitudinal', 'm', (box) => tidy(box[1])],
    z_max: ['Upper edge of the same', 'm', (box) => tidy(box[3])],
  }),
  ...factsOf('space.', (at) => at, {
    top: ['Whether the plating is the top of the space: weather, inside, inner-bottom or none', '', topOf],
  }),
  ...factsOf('strake.', plateAt, {
    category: [
      'Its role, or by its place keel, sheer, stringer-plate, deck-at-bulkhead or under-deck',
      '',
      categoryOf,
    ],
    meets_shell: ['Whether it meets the shell', '', (plate) => metBy(plate).some(({ shell }) => shell)],
    framed: ['Whether it has transverse stiffeners', '', ({ row }) => row.frames !== undefined],
    free_edge: ['Whether it has a free edge', '', hasFreeEdge],
    at_hopper: ['Whether it is the slope or the side shell of a hopper or topside tank', '', isAtHopper],
    at_tank: ['Whether it bounds a tank', '', (_, at) => facesAt(at)?.some(isTank)],
    in_hold: ['Whether it bounds a hold', '', (_, at) => facesAt(at)?.some((face) => isHold(face, at.hull))],
    t_bottom: ['Thickest bottom strake that it meets', 'mm', (plate) => thickest(metBy(plate), 'bottom')],
    t_inner_bottom: [
      'Thickest inner bottom strake that it meets',
      'mm',
      (plate) => thickest(metBy(plate), 'inner-bottom'),
    ],
    t_side: ['Thickest side strake that it meets', 'mm', (plate) => thickest(metBy(plate), 'side')],
  }),
  ...factsOf('panel.', shareAt, {
    flat_ratio: ['Greater flat beside a bare bilge, over the spacing of the longitudinals', '', flatRatio],
  }),
  ...factsOf(
    'section.',
    ({ hull }) => hull,
    {
      high_tensile_side: ['Share of the side shell that is high tensile', '', highTensileShare],
      t_stringer: [
        'Thickness of the stringer plate',
        'mm',
        ({ plates }) => thickest(plates, 'stringer-plate'),
      ],
    },
    ({ id }) => [id],
  ),
};
