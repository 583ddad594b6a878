import { Refusal } from './problems.js';
import { suggestion } from './suggest.js';

/** Standard gravity, which defines the kilogram-force. */
const KGF = 9.80665;

/** Each unit's size in the first unit of its dimension. */
const DIMENSIONS: Record<string, Record<string, number>> = {
  'a length': { m: 1, cm: 1e-2, mm: 1e-3 },
  'an area': { m2: 1, cm2: 1e-4, mm2: 1e-6 },
  'a volume or section modulus': { m3: 1, cm3: 1e-6, mm3: 1e-9 },
  'a moment of inertia': { m4: 1, cm4: 1e-8, mm4: 1e-12 },
  'a force': { N: 1, kN: 1e3, MN: 1e6, kgf: KGF, tf: 1e3 * KGF },
  'a moment': { Nm: 1, kNm: 1e3, MNm: 1e6 },
  'a pressure or stress': {
    Pa: 1,
    kPa: 1e3,
    MPa: 1e6,
    GPa: 1e9,
    bar: 1e5,
    'N/m2': 1,
    'kN/m2': 1e3,
    'N/mm2': 1e6,
    'kgf/mm2': 1e6 * KGF,
  },
  'a mass': { kg: 1, t: 1e3 },
  'a density': { 'kg/m3': 1, 't/m3': 1e3 },
  'a speed': { 'm/s': 1, kn: 1852 / 3600, 'km/h': 1 / 3.6 },
  'an acceleration': { 'm/s2': 1 },
  'an angle': { deg: 1, rad: 180 / Math.PI },
  'an angular acceleration': { 'rad/s2': 1 },
  'a time': { s: 1, min: 60, h: 3600 },
  'a service life': { years: 1 },
  'a temperature': { degC: 1 },
  'a percentage': { '%': 1 },
};

const UNITS = new Map(
  Object.entries(DIMENSIONS).flatMap(([dimension, sizes]) =>
    Object.entries(sizes).map(([unit, size]) => [unit, { dimension, size }] as const),
  ),
);
const SPELLINGS = new Map(
  Object.entries({
    '°': 'deg',
    degrees: 'deg',
    '°C': 'degC',
    C: 'degC',
    kt: 'kn',
    knots: 'kn',
    year: 'years',
  }),
);

export const UNIT_NAMES = [...UNITS.keys()];

/** A unit's own name, from any spelling of it: `N/mm²` and `N/mm^2` are `N/mm2`. */
export function unitName(written: string): string {
  const plain = written
    .replace('º', '°')
    .normalize('NFKC')
    .replace(/[\s^·]/g, '');
  return SPELLINGS.get(plain) ?? plain;
}

/** What to multiply a number in `written` by, to have it in `wanted`. */
export function conversionFactor(written: string, wanted: string | undefined): number {
  const name = unitName(written);
  const [from, to] = [UNITS.get(name), UNITS.get(wanted ?? '')];
  if (!to) {
    if (name === '-') return 1;
    throw new Refusal(`"${written}" is given as the unit, but this is a plain number with no unit.`);
  }
  const alike = Object.keys(DIMENSIONS[to.dimension] ?? {});
  if (!from) throw new Refusal(`"${written}" is not a known unit.${suggestion(name, alike)}`);
  if (from.dimension !== to.dimension) {
    throw new Refusal(
      `the unit "${written}" is ${from.dimension}, not ${to.dimension}. Use ${alike.join(', ')}.`,
    );
  }
  return from.size / to.size;
}
