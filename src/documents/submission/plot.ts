import type { ClauseRecord, Plot, PlotBlock } from '../../record/clause.js';
import { exact, rounded } from '../../record/digits.js';
import { withUnit } from '../../record/wording.js';

interface Label {
  x: string;
  y: string;
  text: string;
}

export interface PlotView {
  type: 'plot';
  caption: string;
  subject: string;
  /** SVG path data. */
  grid: string;
  hull: string;
  hatching: string;
  series: { path: string; style: number; tex: string; unit?: string }[];
  xLabels: Label[];
  yLabels: Label[];
  axis?: { tex: string; unit?: string };
}

type Point = readonly [number, number];
type Drawing = Pick<PlotView, 'grid' | 'hull' | 'hatching' | 'xLabels' | 'yLabels'> & { paths: string[] };

// The frame, inside a view box of 480 by 220.
const [LEFT, RIGHT, TOP, BOTTOM] = [60, 465, 10, 200];
/** How far the greatest value stands off a section. */
const REACH = 42;

/** A graph where the plot runs along one symbol, and a diagram round a section where it runs along two. */
export function plotView(block: PlotBlock, plot: Plot, { symbols }: ClauseRecord): PlotView {
  const notation = (name = ''): { tex: string; unit?: string } =>
    symbols.find((symbol) => symbol.name === name) ?? { tex: name };
  const isGraph = block.along.length === 1;
  const { paths, ...drawing } = isGraph
    ? graph(plot, block.of.length)
    : section(plot, notation(block.of[0]).unit);
  return {
    type: 'plot',
    caption: block.caption,
    subject: [plot.member, plot.case].filter(Boolean).join(', '),
    ...drawing,
    series: paths.map((path, style) => ({ path, style, ...notation(block.of[style]) })),
    axis: isGraph ? notation(block.along[0]) : undefined,
  };
}

function graph({ points }: Plot, count: number): Drawing {
  const xTicks = ticks(points.map(({ at }) => at[0] ?? 0));
  const yTicks = ticks([0, ...points.flatMap(({ values }) => values.filter((value) => value !== null))]);
  const [x, y] = [scale(xTicks, LEFT, RIGHT), scale(yTicks, BOTTOM, TOP)];
  const lines = [
    ...xTicks.map((tick): Point[] => [
      [x(tick), TOP],
      [x(tick), BOTTOM],
    ]),
    ...yTicks.map((tick): Point[] => [
      [LEFT, y(tick)],
      [RIGHT, y(tick)],
    ]),
  ];
  return {
    grid: lines.map(pathOf).join(''),
    hull: '',
    hatching: '',
    xLabels: xTicks.map((tick) => label([x(tick), BOTTOM + 12], exact(tick))),
    yLabels: yTicks.map((tick) => label([LEFT - 4, y(tick) + 3], exact(tick))),
    paths: Array.from({ length: count }, (_, series) =>
      pathOf(
        points.map(({ at: [position = 0], values }) => {
          const value = values[series];
          return typeof value === 'number' ? [x(position), y(value)] : undefined;
        }),
      ),
    ),
  };
}

/** The value stands off to the right of the direction of travel, with the first axis across and the second up. */
function section({ points }: Plot, unit?: string): Drawing {
  const [across = [], up = []] = [0, 1].map((axis) => points.map(({ at }) => at[axis] ?? 0));
  const span = (values: number[]): number => Math.max(...values) - Math.min(...values) || 1;
  const size = Math.min((RIGHT - LEFT - 4 * REACH) / span(across), (BOTTOM - TOP - REACH) / span(up));
  const middle = (Math.max(...across) + Math.min(...across)) / 2;
  const hull = points.map((_, index): Point => [
    240 + size * ((across[index] ?? 0) - middle),
    TOP + size * (Math.max(...up) - (up[index] ?? 0)),
  ]);
  const values = points.map((point) => point.values[0] ?? 0);
  const greatest = Math.max(...values.map(Math.abs)) || 1;

  const standOff = (index: number, distance: number): Point => {
    const [x, y] = hull[index] ?? [0, 0];
    const [ahead, behind] = [hull[index + 1] ?? [x, y], hull[index - 1] ?? [x, y]];
    const atLegEnd = ahead[0] === x && ahead[1] === y;
    const [dx, dy] = atLegEnd ? [x - behind[0], y - behind[1]] : [ahead[0] - x, ahead[1] - y];
    const length = Math.hypot(dx, dy) || 1;
    return [x - (distance * dy) / length, y + (distance * dx) / length];
  };
  const reach = (index: number): number => (REACH * (values[index] ?? 0)) / greatest;
  const tips = hull.map((_, index) => standOff(index, reach(index)));
  const starts = hull.flatMap((point, index) =>
    index === 0 || String(point) === String(hull[index - 1]) ? index : [],
  );
  const peaks = starts.map((start, leg) => {
    const part = values.slice(start, starts[leg + 1]).map(Math.abs);
    return start + part.indexOf(Math.max(...part));
  });
  return {
    grid: '',
    hull: pathOf(hull),
    hatching: hull.map((point, index) => pathOf([point, tips[index]])).join(''),
    xLabels: peaks.map((index) => {
      const [x, y] = standOff(index, Math.max(0, reach(index)) + 10);
      const sideways = Math.abs(x - (hull[index]?.[0] ?? x)) > 1;
      return label(
        [sideways ? x + Math.sign(x - 240) * 14 : x, y + 3],
        withUnit(rounded(values[index] ?? 0), unit),
      );
    }),
    yLabels: [],
    paths: [pathOf(tips.flatMap((tip, index) => (starts.includes(index) ? [undefined, tip] : [tip])))],
  };
}

function label([x, y]: Point, text: string): Label {
  return { x: x.toFixed(1), y: y.toFixed(1), text };
}

/** A gap in the points lifts the pen. */
function pathOf(points: readonly (Point | undefined)[]): string {
  return points
    .map((point, index) =>
      point ? `${points[index - 1] ? 'L' : 'M'}${point[0].toFixed(1)} ${point[1].toFixed(1)}` : '',
    )
    .join('');
}

/** Round values that cover the range. */
function ticks(values: number[]): number[] {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const rough = (most - least || 1) / 6;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((multiple) => multiple * decade >= rough) ?? 10);
  const first = Math.floor(least / step);
  return Array.from(
    { length: Math.max(1, Math.ceil(most / step) - first) + 1 },
    (_, index) => (first + index) * step,
  );
}

function scale(range: number[], from: number, to: number): (value: number) => number {
  const [least = 0, most = 1] = [range[0], range.at(-1)];
  return (value) => from + ((to - from) * (value - least)) / (most - least);
}
