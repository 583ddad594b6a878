import {
  properties,
  type HullGirder,
  type Properties,
  type PropertiesOptions,
} from '../../operations/properties.js';
import { rounded } from '../../record/digits.js';
import { optimiseNothing } from '../compiler.js';
import { columns, present, STATUS, warn, type JsonFlag } from '../terminal.js';

export type PropertiesFlags = JsonFlag & Omit<PropertiesOptions, 'onWarning'>;

const ROWS: [name: keyof HullGirder, unit: string, means: string][] = [
  ['A', 'm²', 'Area'],
  ['z_n', 'm', 'Neutral axis, above the base line'],
  ['I_y', 'm⁴', 'Moment of inertia, in vertical bending'],
  ['I_z', 'm⁴', 'Moment of inertia, in horizontal bending'],
  ['Z_bottom', 'm³', 'Section modulus at the base line'],
  ['Z_deck', 'm³', 'Section modulus at the deck'],
  ['mass', 't/m', 'Mass of the steel drawn'],
  ['J', 'm⁴', 'Torsion constant'],
  ['I_w', 'm⁶', 'Warping constant'],
  ['z_sc', 'm', 'Shear centre, above the base line'],
  ['M_U_hog', 'kNm', 'Ultimate moment, hogging'],
  ['M_U_sag', 'kNm', 'Ultimate moment, sagging'],
];

export function run(design: string, flags: PropertiesFlags): number {
  // Only a drawing takes long enough to gain by it.
  if (flags.svg === undefined) optimiseNothing();
  const worked = properties(design, { ...flags, onWarning: (warning) => warn([warning]) });
  present(worked, flags, () => [
    ...worked.sections.flatMap((section, index) => [...(index > 0 ? [''] : []), ...describe(section)]),
    ...(flags.svg ? ['', `Wrote ${flags.svg}`] : []),
  ]);
  return STATUS.well;
}

function describe({ id, gross, net, shear }: Properties['sections'][number]): string[] {
  const girders = net ? [gross, net] : [gross];
  const figure = (value?: number): string => (value === undefined ? '' : rounded(Number(value.toFixed(9))));
  const rows = ROWS.filter(([name]) => gross[name] !== undefined).map(([name, unit, means]) => [
    name,
    ...girders.map((girder) => figure(girder[name])),
    unit,
    means,
  ]);
  const flows = shear.map(({ strake, q }) => [
    strake,
    ...q.map((flow) => (Math.round(flow * 1e5) / 100 + 0).toFixed(2)),
  ]);
  return [
    `Cross-section ${id}`,
    ...table([['', 'gross', ...(net ? ['net'] : [])], ...rows], girders.length),
    ...(net ? [] : ['There are no net values: these rules deduct nothing, or the spaces are not drawn.']),
    ...(gross.M_U_hog === undefined ? ["The ultimate moments need a span, and each member's steel."] : []),
    '',
    'Gross shear flow for an upward force of 1000 kN, in kN/m, positive from end 1 to end 2',
    ...table([['strake', 'end 1', 'middle', 'end 2'], ...flows], 3),
  ];
}

/** The columns of figures follow the first, and stand to the right. */
function table(rows: string[][], figures: number): string[] {
  const width = Math.max(...rows.flatMap((row) => row.slice(1, figures + 1).map(({ length }) => length)));
  return columns(
    rows.map((row) =>
      row.map((cell, index) => (index > 0 && index <= figures ? cell.padStart(width) : cell)),
    ),
    '  ',
  );
}
