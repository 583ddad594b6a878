import type { DrawnLongitudinal, DrawnSection, DrawnSpace, DrawnStrake } from '../record/drawn-section.js';
import { groupBy } from '../record/lists.js';
import type { Anchor, Label } from './labels.js';
import { HOLDS } from './occupancy.js';
import { onPaper, type Paper } from './paper.js';
import { onWeb } from './structure.js';
import { disc, QUIET, stroke } from './svg.js';
import { directionOf, distance, dot, segmentsOf, square, stationOn, type Vector } from './vectors.js';

type Words = Pick<Label, 'name' | 'forms'> & Partial<Label>;

const STATIONS = [0.5, 0.42, 0.58, 0.34, 0.66, 0.25, 0.75, 0.15, 0.85];

export function strakeLabel({ id, line, breadth }: DrawnStrake, paper: Paper, words: Words): Label {
  const drawn = line.map(paper.at);
  const anchors = STATIONS.map((share) => ({ ...stationOn(drawn, share), cost: Math.abs(share - 0.5) * 12 }));
  return { member: id, anchors, stands: 'beside', breadth: breadth * paper.perMetre, ...words };
}

export function runsOf({ longitudinals }: DrawnSection): [run: string, DrawnLongitudinal[]][] {
  return [...groupBy(longitudinals, ({ run }) => run)];
}

/** m: the widest gap, as at a girder, that one line of longitudinals may have. */
const WIDEST_GAP = 2.2;

/** The runs, with those of one profile and steel joined where one carries on from another. */
export function linesOfRuns(section: DrawnSection): DrawnLongitudinal[][] {
  const lines = runsOf(section).map(([, run]) => run);
  for (const line of lines) {
    const isNext = (other: DrawnLongitudinal[]): boolean =>
      other !== line && carriesOn(line.at(-1), other[0]);
    for (let next = lines.find(isNext); next; next = lines.find(isNext)) line.push(...next.splice(0));
  }
  return lines.filter(({ length }) => length > 0);
}

function carriesOn(last?: DrawnLongitudinal, first?: DrawnLongitudinal): boolean {
  if (
    !last ||
    !first ||
    last.profile !== first.profile ||
    last.grade !== first.grade ||
    last.R_eH !== first.R_eH
  )
    return false;
  const gap = directionOf(last.foot, first.foot);
  const isOnward = Math.abs(gap[0]) > Math.abs(gap[1]) ? gap[0] > 0 : gap[1] > 0;
  const isInLine = dot(last.web, first.web) > 0.9 && Math.abs(dot(gap, last.web)) < 0.2;
  return isOnward && isInLine && distance(last.foot, first.foot) < WIDEST_GAP;
}

/** One label for several longitudinals. A fine line with a dot on each web shows which they are. */
export function runLabel(
  run: readonly DrawnLongitudinal[],
  paper: Paper,
  words: Words,
): { label: Label; tie: string } {
  const points = run.map((each) => onWeb(each, paper, 0.55));
  paper.taken.takeLine(points, HOLDS.line);
  const anchors =
    run.length > 1
      ? STATIONS.map((share) => ({ ...stationOn(points, share), cost: Math.abs(share - 0.5) * 3 }))
      : run.flatMap((each) => anchorsOn(each, paper));
  const tie =
    run.length > 1
      ? stroke([points], 0.08, { stroke: QUIET, 'pointer-events': 'none' }) +
        points.map((point) => disc(point, 0.24, { 'pointer-events': 'none' })).join('')
      : '';
  return { label: { member: run[0]?.id, anchors, ...words }, tie };
}

export function longitudinalLabel(longitudinal: DrawnLongitudinal, paper: Paper, words: Words): Label {
  return { member: longitudinal.id, anchors: anchorsOn(longitudinal, paper), ...words };
}

function anchorsOn(longitudinal: DrawnLongitudinal, paper: Paper): Anchor[] {
  const [at, web] = [onWeb(longitudinal, paper, 0.55), onPaper(longitudinal.web)];
  return [square(web), web].map((along) => ({ at, along, cost: 0 }));
}

/** Inside the space, wherever there is room. */
export function spaceLabel(space: DrawnSpace, paper: Paper, words: Words = spaceWords(space)): Label {
  const middle = paper.at(space.label);
  const edges = space.outline.flatMap((ring) => segmentsOf([...ring, ...ring.slice(0, 1)].map(paper.at)));
  const steps = [0, 1, -1, 2, -2, 4, -4, 7, -7, 11, -11, 16, -16, 22, -22, 30, -30];
  const spots = steps
    .flatMap((x) => steps.map((y): Vector => [middle[0] + x, middle[1] + y]))
    .filter((spot) => isInside(spot, edges))
    .map((at): Anchor => ({ at, along: [1, 0], cost: distance(at, middle) / 8 }))
    .sort((a, b) => a.cost - b.cost);
  const anchors = [
    ...spots,
    ...spots.map((spot): Anchor => ({ ...spot, along: [0, 1], cost: spot.cost + 4 })),
  ];
  return {
    member: space.id,
    anchors: anchors.length > 0 ? anchors : [{ at: middle, along: [1, 0], cost: 0 }],
    stands: 'on',
    ...words,
  };
}

function spaceWords({ id, holds }: DrawnSpace): Words {
  if (id === undefined || holds === undefined)
    return { name: 'No space', forms: [['', 'is named'], ['']], colour: '#a03000' };
  const words = holds.split('-');
  return { name: id, forms: [['', words.join(' ')], ['', ...words], [words.join(' ')]], colour: '#1c4668' };
}

function isInside([x, y]: Vector, edges: readonly [Vector, Vector][]): boolean {
  const crossings = edges.filter(
    ({ 0: a, 1: b }) => a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0]),
  );
  return crossings.length % 2 === 1;
}
