import { plateAt, shareAt, sided } from '../cases.js';
import type { Girder } from '../girder.js';
import { firstMomentAt } from '../girder/bending.js';
import type { Fact, Standpoint } from '../standpoint.js';
import type { Peak } from '../ultimate/collapse.js';
import { factsOf, type Entry } from './fact.js';
import { flowsIn, omegaAt, type Flows } from './flows.js';
import { longitudinalAt } from './members.js';

const OF_SECTION: Record<string, Entry<Girder>> = {
  A: ['Area of the section', 'm2', ({ bending }) => bending.A],
  z_n: ['Height of the neutral axis', 'm', ({ bending }) => bending.z_n],
  I_y: ['Inertia about the horizontal neutral axis', 'm4', ({ bending }) => bending.I_y],
  I_z: ['Inertia about the vertical neutral axis', 'm4', ({ bending }) => bending.I_z],
  V_D: ['Lever of the deck', 'm', ({ bending }) => bending.V_D],
  z_top: ['Height of the point that gives the lever of the deck', 'm', ({ bending }) => bending.top[1]],
  y_top: ['Distance of that point from the centreline', 'm', ({ bending }) => Math.abs(bending.top[0])],
  Z_bottom: ['Section modulus at the base line', 'm3', ({ bending }) => bending.I_y / bending.z_n],
  Z_deck: ['Section modulus at the deck', 'm3', ({ bending }) => bending.I_y / bending.V_D],
  S_at: [
    'First moment about the neutral axis of the area beyond a height',
    'm3',
    ({ hull, sizes, bending }, _, z) => firstMomentAt(hull, sizes, bending.z_n, z),
  ],
  J: ['Torsion constant', 'm4', ({ walls }) => walls.J],
  I_w: ['Warping constant', 'm6', ({ walls }) => walls.I_w],
  z_sc: ['Height of the shear centre', 'm', ({ walls }) => walls.z_sc],
  ...atCollapse('hog', 'hogging'),
  ...atCollapse('sag', 'sagging'),
};

/** The moment and the curvature are negative in sagging. The forces and the lever are positive. */
function atCollapse(way: 'hog' | 'sag', words: string): Record<string, Entry<Girder>> {
  const entry = (name: keyof Omit<Peak, 'curve'>, means: string, unit: string): [string, Entry<Girder>] => [
    `${name}_${way}`,
    [`${means} in ${words}`, unit, ({ ultimate }) => ultimate?.[way][name]],
  ];
  return Object.fromEntries([
    entry('M_U', 'Ultimate bending moment', 'kNm'),
    entry('curvature', 'Curvature at the peak', '1/m'),
    entry('z_n', 'Neutral axis at the peak', 'm'),
    entry('tension', 'Tensile force at the peak', 'kN'),
    entry('compression', 'Compressive force at the peak', 'kN'),
    entry('lever', 'Lever between the two forces', 'm'),
  ]);
}

// A flow is taken at the centre of a panel, or at the foot of a longitudinal. In warping a longitudinal is an area at
// its foot, so its flange has the foot's value.
const OF_MEMBER: Record<string, Entry<Flows>> = {
  q_v: ['Magnitude of the shear flow for a unit vertical force', '1/m', ({ q }) => q[1]],
  q_h: ['Magnitude of the shear flow for a unit horizontal force', '1/m', ({ q }) => Math.abs(q[0])],
  q_h_signed: [
    'Shear flow for a unit force to port, in the direction of that for an upward force',
    '1/m',
    ({ q }, at) => sided(at, q[0]),
  ],
  q_v_max: [
    "Greatest shear flow for a unit vertical force, in the strake's share of the panel",
    '1/m',
    ({ greatest }) => greatest[1],
  ],
  q_h_max: [
    "Greatest shear flow for a unit horizontal force, in the strake's share of the panel",
    '1/m',
    ({ greatest }) => greatest[0],
  ],
  t_shear: [
    'Thickness of the strake that carries shear, with its opening and efficiency',
    'mm',
    ({ t }) => t,
  ],
  t_shear_least: [
    'Least such thickness in the panel, or in the panels beside the longitudinal',
    'mm',
    ({ t_least }) => t_least,
  ],
  omega: [
    'Warping function at the load point, over that at the inboard edge of the deck',
    '',
    ({ omega }, at) => sided(at, omega),
  ],
  omega_1: [
    'The same at the lower or inboard edge of the panel',
    '',
    ({ omega_1 }, at) => sided(at, omega_1),
  ],
  omega_2: [
    'The same at the upper or outboard edge of the panel',
    '',
    ({ omega_2 }, at) => sided(at, omega_2),
  ],
  omega_flange: ['The same at the flange', '', ({ omega }, at) => longitudinalAt(at) && sided(at, omega)],
};

function omegaAlong(girder: Girder, at: Standpoint, way: number): number | undefined {
  const plate = plateAt(at);
  return (
    plate && sided(at, omegaAt(girder, plate, longitudinalAt(at)?.longitudinal.s ?? way * plate.curve.length))
  );
}

function girderFacts(basis: 'gross' | 'net'): Record<string, Fact> {
  const girderAt = (at: Standpoint): Girder | undefined => at.girder(basis);
  const flowsAt = (at: Standpoint): Flows | undefined => {
    const girder = at.girder(basis);
    const site = girder && (longitudinalAt(at) ?? shareAt(at));
    return girder && site && flowsIn(girder)(site);
  };
  const rows = (_: unknown, at: Standpoint): string[] => [at.member, at.hull.id];
  return {
    ...factsOf(`${basis}.`, girderAt, OF_SECTION, ({ hull }) => [hull.id]),
    ...factsOf(`${basis}.`, flowsAt, OF_MEMBER, rows),
    ...factsOf(
      `${basis}.`,
      girderAt,
      {
        omega_at: [
          'Warping function, over that at the inboard edge of the deck: 0 is end 1, and 1 is end 2',
          '',
          omegaAlong,
        ],
      },
      rows,
    ),
  };
}

export const GIRDER_FACTS = { ...girderFacts('gross'), ...girderFacts('net') };
