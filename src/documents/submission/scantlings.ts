import type { SymbolRecord } from '../../record/clause.js';
import { Digits, exact, rounded, utilisationText } from '../../record/digits.js';
import type { DrawnSection } from '../../record/drawn-section.js';
import { groupBy, slices } from '../../record/lists.js';
import { withGaps } from '../../record/not-checked.js';
import type { AssessedMember, AssessmentRecord } from '../../record/record.js';
import type { CriterionResult, Outcome, Result } from '../../record/result.js';
import { withUnit } from '../../record/wording.js';
import { figure, render } from '../render.js';
import { kindText } from '../text.js';
import { criterionLetter } from './clause-text.js';
import type { Outline, Section } from './outline.js';
import type { Piece } from './parts.js';
import { decidingCriterion, isJudged, outcomeOf, type Standing } from './standing.js';
import { isSwitch } from './workings.js';

interface Row {
  id: string;
  anchor?: string;
  place: string;
  scantling: string;
  grade: string;
  section?: Section;
  letter: string;
  label: string;
  case: string;
  load: string;
  /** The load's symbol. */
  tex: string;
  required: string;
  offered: string;
  utilisation: string;
  outcome: Outcome;
  gaps: number;
  withGaps: string;
}

/** A longer table has a key to its rules, in place of their names. So has a shorter one with every column. */
const [MOST_SPACIOUS, MOST_WIDE] = [24, 8];
const ROWS_IN_A_TABLE = 1000;
const LIMITS = { '<': '<', '<=': '≤', '=': '=', '!=': '≠', '>=': '≥', '>': '>' };
/** In the order in which one is taken for the load of a check. */
const LOAD_UNITS = ['kPa', 'kN/m2', 'MPa', 'm', 'kN', 'kNm', 'N/mm2'];
const LOAD = /\b(?:pressure|load|head|force|moment|stress)\b/i;
const NO_LOAD = /\b(?:yield|permissible|allowable|critical|capacity|ultimate|elastic|buckling)\b/i;
/** A length that says where a load acts. */
const POSITION = /\b(?:centre|point|line)\b/i;
const IN_ORDER = new Intl.Collator('en', { numeric: true });
const THICKNESSES = ['t', 't_gr_off', 't_gr', 't_off'];

/** A table for each kind of member, with one row a member. The hull girder has a row for each criterion.
 * Only rows that are `cited` have anchors, since each takes time to print. */
export function scantlingPieces(
  record: AssessmentRecord,
  standings: ReadonlyMap<string, Standing>,
  cited: ReadonlySet<string>,
  outline: Outline,
): Piece[] {
  const places = new Map(record.sections?.flatMap(placesIn));
  const wholes = new Set(record.sections?.map(({ id }) => id));
  const several = wholes.size > 1;

  function rowsOf(standing: Standing): Row[] {
    const member = outline.member(standing.member);
    const about = {
      id: standing.member,
      place: member ? (places.get(member.id) ?? placeOf(member)) : '',
      scantling: member ? scantlingOf(member) : '',
      grade: typeof member?.inputs.grade === 'string' ? member.inputs.grade : '',
    };
    const anchor = outline.memberAnchor(standing.member) ?? '';
    const first = {
      ...about,
      anchor: cited.has(anchor) ? anchor : undefined,
      gaps: standing.gaps,
      withGaps: withGaps(standing.gaps),
    };
    const { governing } = standing;
    if (!governing) return [];
    if (member && !wholes.has(member.id))
      return [{ ...first, ...check(governing, decidingCriterion(governing), outline) }];
    return standing.results
      .filter(isJudged)
      .flatMap((result) =>
        result.criteria.length > 0
          ? result.criteria.map((criterion) => ({
              ...check(result, criterion, outline),
              ...{ load: '', tex: '' },
              outcome: criterion.met ? ('pass' as const) : ('fail' as const),
            }))
          : check(result, undefined, outline),
      )
      .map((row, at) => ({ ...(at === 0 ? first : { ...about, place: '', gaps: 0, withGaps: '' }), ...row }));
  }

  const titleFor = ({ member: id }: Standing): string => {
    const member = outline.member(id);
    if (!member) return 'The ship';
    if (wholes.has(id)) return 'Hull girder';
    if (!outline.runOf(id)) return kindText(member.kind);
    return `${kindText(member.kind)}s${several ? ` of ${member.part_of}` : ''}`;
  };
  const judged = ['ship', ...record.members.map(({ id }) => id)].flatMap((id) => {
    const standing = standings.get(id);
    return standing?.governing ? standing : [];
  });
  const isDrawn = ({ member }: Standing): number => Number(wholes.has(member) || !!outline.runOf(member));
  const tables = [
    ...groupBy(
      judged.toSorted((a, b) => isDrawn(b) - isDrawn(a)),
      titleFor,
    ),
  ];
  const [long, short] = [true, false].map((wanted) =>
    tables.filter(([, members]) => (members.length > MOST_SPACIOUS || members.some(isDrawn)) === wanted),
  );
  const dense = (long ?? []).flatMap(([title, members]) =>
    slices(members, ROWS_IN_A_TABLE).map((some) => ({
      lines: some.length + 4,
      make: () => table(title, [{ rows: some.flatMap(rowsOf) }]),
    })),
  );
  const groups = (): Group[] =>
    (short ?? []).map(([heading, members]) => ({ heading, rows: members.flatMap(rowsOf) }));
  const rest = {
    lines: (short ?? []).reduce((lines, [, members]) => lines + 1 + 2 * members.length, 0),
    make: () => table(dense.length > 0 ? 'Other members' : 'Members', groups()),
  };
  return [
    { lines: 4, make: () => render('scantlings', { outline, empty: judged.length === 0 }) },
    ...dense,
    ...(rest.lines > 0 ? [rest] : []),
  ];
}

interface Group {
  heading?: string;
  rows: Row[];
}

function table(title: string, groups: Group[]): string {
  const rows = groups.flatMap((group) => group.rows);
  const has = (key: keyof Row): boolean => rows.some((row) => row[key]);
  const optional = ['place', 'scantling', 'grade', 'case', 'load', 'gaps'] as const;
  const isWide = has('scantling') && (has('case') || groups.every(({ heading }) => !heading));
  const dense = isWide ? rows.length > MOST_WIDE : groups.some((group) => group.rows.length > MOST_SPACIOUS);
  const loads = new Set(rows.map(({ tex }) => tex).filter(Boolean));
  const rules = groupBy(rows, ({ section, letter }) => `${section?.number} ${letter}`);
  return render('scantling-table', {
    title,
    groups,
    dense,
    counts: dense || rows.length > MOST_SPACIOUS,
    tex: loads.size === 1 ? [...loads][0] : '',
    shows: Object.fromEntries(optional.map((key) => [key, has(key)])),
    key: dense
      ? [...rules].sort(([a], [b]) => IN_ORDER.compare(a, b)).flatMap(([, [first]]) => first ?? [])
      : [],
  });
}

type Check = Omit<Row, 'id' | 'anchor' | 'place' | 'scantling' | 'grade' | 'gaps' | 'withGaps'>;

function check(result: Result, criterion: CriterionResult | undefined, outline: Outline): Check {
  const section = outline.sectionOf(result.clause);
  const symbols = section?.clause.symbols ?? [];
  const digits = new Digits(result, symbols);
  const utilisation = criterion?.utilisation ?? null;
  const comparisons = criterion?.comparisons.filter(({ offered }) => !isSwitch(offered)) ?? [];
  const comparison = comparisons.find((each) => each.utilisation === utilisation) ?? comparisons[0];
  const load = loadOf(result, symbols);
  const value = load && result.values[load.name];
  return {
    section,
    letter: section && criterion ? criterionLetter(section.clause, criterion.block) : '',
    label: criterion?.label ?? '',
    case: caseOf(result),
    load: load && value !== undefined ? loadText(digits.of(load.name, value), load.unit) : '',
    tex: load?.tex ?? '',
    required: comparison ? `${LIMITS[comparison.relation]} ${figure(digits.side(comparison.required))}` : '',
    offered: comparison ? withUnit(figure(digits.side(comparison.offered)), comparison.unit) : '',
    utilisation: utilisationText(utilisation),
    outcome: outcomeOf(result),
  };
}

function loadText(digits: string, unit?: string): string {
  const isLarge = unit === 'kNm' && Math.abs(Number(digits)) >= 1e5;
  return isLarge ? `${figure(rounded(Number(digits) / 1000))} MNm` : withUnit(figure(digits), unit);
}

/** The load case alone: a drawn member's panel, side and face are named where it is worked. */
export function caseOf(result: Result): string {
  const { name = '', choices = {} } = result.case ?? {};
  const places = [choices.panel, choices.side, choices.face];
  return name
    .split(', ')
    .filter((part) => !places.includes(part))
    .join(', ');
}

/** No clause marks its load, so it is told by its unit and meaning. Of several stresses, the greatest is taken. */
export function loadOf(
  { values, criteria }: Result,
  symbols: readonly SymbolRecord[],
): SymbolRecord | undefined {
  const compared = criteria.flatMap(({ comparisons }) => comparisons.flatMap((c) => [c.offered, c.required]));
  const size = ({ name }: SymbolRecord): number => Math.abs(Number(values[name]));
  return symbols
    .filter(({ name, unit = '', means }) => {
      const value = values[name];
      const isLoad = LOAD_UNITS.includes(unit) && LOAD.test(means) && !NO_LOAD.test(means);
      const isHead = unit !== 'm' || (/\bhead\b/i.test(means) && !POSITION.test(means));
      return isLoad && isHead && typeof value === 'number' && value !== 0 && !compared.includes(value);
    })
    .sort(
      (a, b) => LOAD_UNITS.indexOf(a.unit ?? '') - LOAD_UNITS.indexOf(b.unit ?? '') || size(b) - size(a),
    )[0];
}

function placesIn({ strakes, longitudinals }: DrawnSection): [string, string][] {
  const roles = new Map(strakes.map(({ id, role }) => [id, role.replaceAll('-', ' ')]));
  const at = ([y, z]: readonly number[]): string => `${figure(y?.toFixed(2) ?? '')},\u00a0${z?.toFixed(2)}`;
  return [
    ...strakes.map(({ id, middle }): [string, string] => [id, `${roles.get(id)} ${at(middle)}`]),
    ...longitudinals.map(({ id, strake, foot }): [string, string] => [id, `${strake}\u00a0${at(foot)}`]),
  ];
}

function placeOf({ location, inputs }: AssessedMember): string {
  const axes = ['x', 'y', 'z'].flatMap((axis) => {
    const value = inputs[axis];
    return typeof value === 'number' ? `${axis}\u00a0${figure(exact(value))}` : [];
  });
  return location ?? axes.join(', ');
}

function scantlingOf({ inputs }: AssessedMember): string {
  if (typeof inputs.profile === 'string') return inputs.profile;
  const thickness = THICKNESSES.map((name) => inputs[name]).find((value) => typeof value === 'number');
  return thickness === undefined ? '' : `${exact(thickness)} mm`;
}
