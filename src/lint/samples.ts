import { crossCheck } from '../engine/cross-check.js';
import { planOf } from '../engine/plan.js';
import { Trace } from '../engine/trace.js';
import { Worksheet, type Inputs } from '../engine/worksheet.js';
import { OutOfRange } from '../formula/evaluate.js';
import { descendants } from '../formula/syntax.js';
import type { Problems } from '../input/problems.js';
import type { Clause } from '../library/clause.js';
import type { Edition } from '../library/edition.js';
import type { Library } from '../library/library.js';
import type { Logic } from '../library/part.js';
import { treatmentNames } from '../library/profile-inputs.js';
import { checkOverlaps } from './overlaps.js';
import { Scatter, type Point } from './points.js';

const SAMPLES = 240;
/** Twenty halvings bring the samples on each side of a boundary to within a millionth of it. */
const HALVINGS = 20;
const VISITS_TO_A_BOUNDARY = 2;

/** The choice made at each `cases`, min, max or table. */
type Choices = Map<object, number>;
interface Probe {
  point: Point;
  choices: Choices;
}

/**
 * Holds the formulas against the function at seeded points round the cases, and closes in on every boundary
 * between branches, where a wrong limit would show. Applicability and ranges are ignored, to reach further.
 * Returns the number of points tried.
 */
export function sampleEdition(
  clause: Clause,
  edition: Edition,
  cases: readonly Point[],
  library: Library,
  problems: Problems,
): number {
  const scatter = new Scatter(edition.inputs, cases);
  const reached = new Map<object, Set<number>>();
  const visits = new Map<object, string[]>();
  const wanted = [
    ...edition.symbols.filter(({ role }) => role === 'result').map(({ name }) => name),
    ...edition.inputs.flatMap(treatmentNames),
  ];
  let count = 0;

  function probe(point: Point): Probe {
    const choices: Choices = new Map();
    const trace = new Trace();
    const sheet = new Worksheet(planOf(clause, edition, library), inputsAt(point), trace);
    for (const name of wanted) readIfInRange(sheet, name);
    crossCheck(sheet);
    checkOverlaps(sheet, problems);
    for (const { site, choice } of trace.choices) {
      choices.set(site, choice);
      reached.set(site, (reached.get(site) ?? new Set<number>()).add(choice));
    }
    count += 1;
    return { point, choices };
  }

  function closeIn(from: Probe, to: Probe): void {
    for (const [site, choice] of from.choices) {
      const crossing = `${choice} to ${to.choices.get(site)}`;
      const earlier = visits.get(site) ?? [];
      if (
        to.choices.get(site) === choice ||
        earlier.filter((each) => each === crossing).length >= VISITS_TO_A_BOUNDARY
      )
        continue;
      visits.set(site, [...earlier, crossing]);
      let [near, far] = [from.point, to.point];
      for (let halving = 0; halving < HALVINGS; halving++) {
        const middle = probe(scatter.between(near, far));
        if (middle.choices.get(site) === choice) near = middle.point;
        else far = middle.point;
      }
    }
  }

  const centres = cases.map(probe);
  let previous = centres[0];
  for (let index = 0; index < SAMPLES; index++) {
    const centre = centres[index % centres.length];
    if (!centre || !previous) break;
    const sample = probe(scatter.around(centre.point));
    closeIn(centre, sample);
    closeIn(sample, previous);
    previous = sample;
  }

  for (const { logic, place } of edition.parts) {
    for (const { site, size, what } of sitesOf(logic)) {
      const missed = Array.from({ length: size }, (_, index) => index).filter(
        (index) => !reached.get(site)?.has(index),
      );
      if (missed.length === 0) continue;
      const which = `${what} ${missed.map((index) => index + 1).join(', ')}`;
      problems.add(
        place,
        `no case or sample reaches ${which} in the ${edition.record.id} edition. Add a case that does.`,
      );
    }
  }
  return count;
}

function inputsAt(point: Point): Inputs {
  const peek: Inputs['peek'] = (_, { name, symbol }) =>
    point[name] ?? (symbol.each ? symbol.choices?.[0] : undefined);
  const fetch: Inputs['fetch'] = (sheet, slot) => {
    const value = peek(sheet, slot);
    sheet.cells[slot.index] =
      value === undefined
        ? (slot.formula?.work(sheet) ?? NaN)
        : sheet.take(slot, value, { kind: 'argument' });
  };
  return { peek, fetch };
}

function readIfInRange(sheet: Worksheet, name: string): void {
  try {
    sheet.read(name);
  } catch (error) {
    if (!(error instanceof OutOfRange)) throw error;
  }
}

function sitesOf(logic: Logic): { site: object; size: number; what: string }[] {
  if (logic.type === 'table') return [{ site: logic.table, size: logic.table.rows.length, what: 'row' }];
  return (logic.type === 'formula' ? descendants(logic.expression) : []).flatMap((node) => {
    if (node.type === 'cases') return { site: node, size: node.branches.length, what: 'branch' };
    return node.type === 'extreme'
      ? { site: node, size: node.options.length, what: `\\${node.name} option` }
      : [];
  });
}
