import type { Value } from '../formula/syntax.js';
import { texOfName } from '../formula/notation.js';
import { WEBS } from '../hull/rows.js';
import { CONTENTS, LIQUIDS, ROLES } from '../record/drawn-section.js';
import { PROFILE } from './profile-inputs.js';
import { uniform, type SymbolSpec } from './symbol.js';

export const DRAWN_KINDS = ['cross-section', 'strake', 'longitudinal', 'space'] as const;
export type DrawnKind = (typeof DRAWN_KINDS)[number];

export function isDrawnKind(kind: string): kind is DrawnKind {
  return (DRAWN_KINDS as readonly string[]).includes(kind);
}

/** The typed kind whose clauses and inputs a drawn kind has as well. */
const TYPED_TWIN: Partial<Record<string, string>> = { 'cross-section': 'hull-section', space: 'tank' };

/** Each kind that some member of this kind may count as. */
export function kindsLike(kind: string): string[] {
  const twin = TYPED_TWIN[kind];
  return twin ? [kind, twin] : [kind];
}

export interface Kinded {
  record: { kind: string };
  inputs: ReadonlyMap<string, { value: Value }>;
  typed?: boolean;
}

export function isDrawn({ record, typed }: Kinded): boolean {
  return !typed && isDrawnKind(record.kind);
}

/** The kinds that a member counts as, its own first. A space is a tank only if it holds liquid, and a cover is no structure. */
export function kindsOf({ record: { kind }, inputs, typed }: Kinded): string[] {
  if (typed) return [kind];
  if (kind === 'strake' && inputs.get('role')?.value === 'cover') return [];
  const isDry = kind === 'space' && !LIQUIDS.some((liquid) => liquid === inputs.get('holds')?.value);
  return isDry ? [kind] : kindsLike(kind);
}

/** N/mm², by grade: IACS UR W11 and W31. */
export const YIELD_STRESSES: ReadonlyMap<string, number> = new Map([
  ...['A', 'B', 'D', 'E'].map((grade) => [grade, 235] as const),
  ...Object.entries({ H32: 315, H36: 355, H40: 390, H47: 460 }).flatMap(([strength, stress]) =>
    ['A', 'D', 'E', 'F'].map((toughness) => [toughness + strength, stress] as const),
  ),
]);

type Keys = Record<string, Omit<SymbolSpec, 'name' | 'tex' | 'of'>>;

const SWITCH = ['true', 'false'];
const PLACE = { unit: 'm', min: -1000, max: 1000 };
const SPAN = { unit: 'm', above: 0, max: 100 };
const STEEL: Keys = {
  grade: { means: 'Steel grade', choices: [...YIELD_STRESSES.keys()] },
  R_eH: {
    means: 'Specified minimum yield stress, in place of the grade',
    unit: 'N/mm2',
    above: 0,
    usual: [200, 700],
  },
};

const CROSS_SECTION: Keys = {
  x: { means: 'Distance forward of the aft end of the rule length', unit: 'm' },
  span: { means: 'Spacing of the floors and web frames', ...SPAN },
  half: { means: 'Whether the port half is drawn, and mirrored', choices: SWITCH, default: 'true' },
  Q_sw_pos: { means: 'Permissible positive still-water shear force at sea', unit: 'kN', min: 0 },
  Q_sw_neg: { means: 'Permissible negative still-water shear force at sea', unit: 'kN', max: 0 },
  Q_p_pos: { means: 'Permissible positive still-water shear force in harbour', unit: 'kN', min: 0 },
  Q_p_neg: { means: 'Permissible negative still-water shear force in harbour', unit: 'kN', max: 0 },
  sigma_wt: { means: 'Wave warping stress at the port inboard edge of the strength deck', unit: 'N/mm2' },
  sigma_st: { means: 'Still-water warping stress at the same point', unit: 'N/mm2' },
};

const STRAKE: Keys = {
  role: { means: 'What it is. A cover closes a hatch, and only parts spaces', choices: [...ROLES] },
  y1: { means: 'One end, to port of the centreline', ...PLACE },
  z1: { means: 'That end, above the base line', ...PLACE },
  y2: { means: 'The other end, to port of the centreline', ...PLACE },
  z2: { means: 'That end, above the base line', ...PLACE },
  t: { means: 'Gross thickness', unit: 'mm', above: 0, max: 1000, usual: [4, 150] },
  ...STEEL,
  radius: {
    means: 'Radius of an arc that bulges away from the centreline, or toward it if negative',
    ...PLACE,
  },
  tight: { means: 'Whether it parts two spaces', choices: SWITCH, default: 'true' },
  opening: { means: 'Breadth of a hole at its middle', unit: 'm', min: 0 },
  frames: { means: 'Spacing of transverse stiffeners, where it is framed that way', unit: 'mm', min: 20 },
  span: { means: "Spacing of its floors or web frames, where not the section's", ...SPAN },
  efficiency: { means: 'The share of it that counts in the hull girder', min: 0, max: 1, default: '1' },
  load: { means: 'Cargo or vehicles on a deck', unit: 'kPa', min: 0 },
};

const LONGITUDINAL: Keys = {
  y: { means: 'The foot of the first, to port of the centreline', ...PLACE },
  z: { means: 'That foot, above the base line', ...PLACE },
  count: { means: 'How many the run has', integer: true, min: 1, max: 2000, default: '1' },
  spacing: { means: 'Their spacing along the plating, outboard or upward', unit: 'mm', min: 20 },
  web: { means: 'The side of the plating on which it stands', choices: [...WEBS] },
  ...STEEL,
  span: { means: "Its span, where not its strake's", ...SPAN },
  l_bdg: { means: 'Effective bending span, where not the span', ...SPAN },
  l_shr: { means: 'Effective shear span, where not the span less half the spacing', ...SPAN },
  ends: {
    means: 'Whether its ends are fixed, or have less fixity',
    choices: ['fixed', 'reduced'],
    default: 'fixed',
  },
};

const SPACE: Keys = {
  y: { means: 'Any point inside it, to port of the centreline', ...PLACE },
  z: { means: 'That point, above the base line', ...PLACE },
  holds: { means: 'What it holds', choices: [...CONTENTS] },
  z_air: { means: "Height of the top of a tank's air pipe above the base line", unit: 'm', above: 0 },
};

function symbolsOf(keys: Keys): SymbolSpec[] {
  return Object.entries(keys).map(([name, key]) =>
    uniform({ ...key, name, tex: texOfName(name), of: 'member' }),
  );
}

/** What draws a member, whatever the rules. */
export const DRAWN_KEYS: Record<DrawnKind, readonly SymbolSpec[]> = {
  'cross-section': symbolsOf(CROSS_SECTION),
  strake: symbolsOf(STRAKE),
  longitudinal: [...symbolsOf(LONGITUDINAL), PROFILE],
  space: symbolsOf(SPACE),
};

/** Without these a member cannot be drawn. */
export const REQUIRED_KEYS: Record<DrawnKind, readonly string[]> = {
  'cross-section': [],
  strake: ['role', 'y1', 'z1', 'y2', 'z2'],
  longitudinal: ['y', 'z', 'web', 'profile'],
  space: ['y', 'z', 'holds'],
};
