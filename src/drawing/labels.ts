import type { Box, Occupancy } from './occupancy.js';
import { disc, element, escaped, INK, stroke, TEXT_SIZE, widthOf } from './svg.js';
import { dot, moved, square, turned, type Vector } from './vectors.js';

/** A point of a member from which its label may hang. `along` is the member's direction there. */
export interface Anchor {
  at: Vector;
  along: Vector;
  /** How much less it is liked than the best, in mm of leader. */
  cost: number;
}

export interface Label {
  member?: string;
  /** In heavy type, at the start of the first line. */
  name: string;
  /** Each way to set what follows the name, line by line, the best first. */
  forms: readonly (readonly string[])[];
  anchors: readonly Anchor[];
  /** With no leader, it lies `beside` a member of `breadth` mm, or `on` its anchor. Otherwise it needs one. */
  stands?: 'beside' | 'on';
  breadth?: number;
  /** mm that a label beside its member keeps from it. */
  clear?: number;
  /** The least length of its leader. */
  reach?: number;
  boxed?: boolean;
  colour?: string;
}

interface Setting {
  form: readonly string[];
  length: number;
  height: number;
  cost: number;
}

export interface Place {
  cost: number;
  form: readonly string[];
  box: Box;
  leader?: [Vector, Vector];
}

/** A leader in the making. Its cost is for all but its length. */
interface Leader {
  from: Vector;
  tip: Vector;
  normal: Vector;
  heading: Vector;
  /** The directions in which its text may run. */
  readings: Vector[];
  cost: number;
}

const LINE_HEIGHT = 1.12 * TEXT_SIZE;
const HEAVY = 1.1;
const LEVEL: Vector = [1, 0];
const REACHES = [2, 3.2, 4.5, 6, 8, 11, 14, 17, 21, 26, 32, 40, 50];
const SLANTS = [0, -17, 17, -35, 35, -52, 52, -70, 70];
const SLIDES = [0, -1, 1];
/** How many of a label's anchors are tried with a leader. */
const MOST_LED = 7;
/** The form of a label that has room for its name alone. */
export const NAME_ONLY = [''];
/** In mm of leader. */
const COSTS = {
  leader: 5,
  form: 1.5,
  turned: 4,
  slant: 0.05,
  slide: 0.7,
  crossing: 5,
  overhang: 1.2,
  nameOnly: 45,
};

/** Where a label covers nothing, and is as near to its member as it can be. Undefined if there is no room. */
export function placeFor(label: Label, taken: Occupancy): Place | undefined {
  const settings = [...label.forms, NAME_ONLY].map((form, index) => settingOf(label, form, index));
  return ledPlace(label, settings, taken, label.stands && nearPlace(label, settings, taken));
}

function settingOf({ name, boxed }: Label, form: readonly string[], index: number): Setting {
  const widths = form.map((line, at) =>
    at === 0 ? widthOf(name) * HEAVY + widthOf(line && ` ${line}`) : widthOf(line),
  );
  const margin = boxed ? 0.9 : 0.2;
  return {
    form,
    length: Math.max(...widths) + margin + 0.4,
    height: form.length * LINE_HEIGHT + margin,
    cost: form === NAME_ONLY ? COSTS.nameOnly : index * COSTS.form,
  };
}

function nearPlace(label: Label, settings: readonly Setting[], taken: Occupancy): Place | undefined {
  const { anchors, stands, breadth = Infinity, clear = 0 } = label;
  // A mark of a few figures is never turned.
  const isBrief = (settings[0]?.length ?? 0) < 7;
  let best: Place | undefined;
  for (const anchor of anchors)
    for (const { form, length, height, cost: ofForm } of settings)
      for (const along of isBrief ? [LEVEL] : directions(anchor.along))
        for (const gap of stands === 'on' ? [0] : [0.5, -0.5, 1.2, -1.2]) {
          const normal = square(anchor.along);
          const size = { along, length, height };
          const overhang = Math.max(0, 2 * extent(size, anchor.along) - breadth);
          const isAcross = !isBrief && Math.abs(dot(along, anchor.along)) < 0.99;
          const cost =
            anchor.cost + ofForm + Math.abs(gap) + overhang * COSTS.overhang + (isAcross ? COSTS.turned : 0);
          // Level text would stand off from a sloping member by a corner, and seem to belong to another.
          const isAskew = isAcross && Math.abs(anchor.along[0]) > 0.2;
          if (isAskew || (best && cost >= best.cost)) continue;
          const centre = moved(anchor.at, normal, gap + Math.sign(gap) * (clear + extent(size, normal)));
          const box = { centre, along, length, height };
          if (taken.isFree(box)) best = { cost, form, box };
        }
  return best;
}

/** Leaders are drawn out from every anchor a step at a time, until none can better the best place so far. */
function ledPlace(
  label: Label,
  settings: readonly Setting[],
  taken: Occupancy,
  near?: Place,
): Place | undefined {
  let best = near;
  const isBetter = (cost: number): boolean => cost < (best?.cost ?? Infinity);
  if (!isBetter(COSTS.leader)) return best;
  let leaders = label.anchors.slice(0, MOST_LED).flatMap(leadersFrom);
  for (const reach of REACHES.filter((each) => each >= (label.reach ?? 0))) {
    leaders = leaders.filter(({ cost }) => isBetter(cost + reach));
    for (const leader of leaders) {
      const { from, normal, heading, readings } = leader;
      const tip = moved(from, heading, reach);
      leader.cost += taken.crossed(leader.tip, tip) * COSTS.crossing;
      leader.tip = tip;
      if (!isBetter(leader.cost + reach) || !taken.isEmpty(moved(tip, normal, 1))) continue;
      for (const { form, length, height, cost: ofForm } of settings)
        for (const along of readings) {
          const turning = along === LEVEL ? 0 : COSTS.turned * 3;
          let boxAt: ((slide: number) => Box) | undefined;
          for (const slide of SLIDES) {
            const cost = leader.cost + reach + ofForm + Math.abs(slide) * COSTS.slide + turning;
            if (!isBetter(cost)) break;
            const box = (boxAt ??= boxesAt(tip, normal, { along, length, height }))(slide);
            if (taken.isFree(box)) best = { cost, form, box, leader: [from, tip] };
          }
        }
    }
  }
  return best;
}

function leadersFrom({ at, along, cost }: Anchor): Leader[] {
  return [square(along), turned(square(along), 180)].flatMap((normal) =>
    SLANTS.map((slant) => {
      const heading = turned(normal, slant);
      const least = COSTS.leader + cost + Math.abs(slant) * COSTS.slant;
      return {
        from: at,
        tip: moved(at, heading, 0.5),
        normal,
        heading,
        readings: directions(along),
        cost: least,
      };
    }),
  );
}

/** Boxes that face a leader's tip with one of their sides, at the middle of that side or slid toward an end. */
function boxesAt(tip: Vector, normal: Vector, size: Omit<Box, 'centre'>): (slide: number) => Box {
  const { along, length, height } = size;
  const axis = Math.abs(dot(normal, along)) > 0.7 ? along : square(along);
  const beyond = moved(tip, axis, Math.sign(dot(normal, axis)) * (extent(size, axis) + 0.1));
  const side = square(axis);
  const room = extent(size, side) - 1.2;
  return (slide) => ({ centre: moved(beyond, side, slide * room), along, length, height });
}

/** How far a box reaches from its centre, in a direction. */
function extent({ along, length, height }: Omit<Box, 'centre'>, direction: Vector): number {
  return (Math.abs(dot(along, direction)) * length + Math.abs(dot(square(along), direction)) * height) / 2;
}

/** Text is level, or lies along its member so as to be read from below or from the right. */
function directions([x, y]: Vector): Vector[] {
  if (Math.abs(y) < 0.02) return [LEVEL];
  const isBackward = Math.abs(x) < 0.02 ? y > 0 : x < 0;
  return [isBackward ? [-x, -y] : [x, y], LEVEL];
}

export function drawLabel(
  { member, name, boxed, colour = INK }: Label,
  { form, box, leader }: Place,
): string {
  const { centre, along, length, height } = box;
  const angle = (Math.atan2(along[1], along[0]) * 180) / Math.PI;
  // Text may be narrower than its box, so it keeps to the end at which its leader arrives.
  const arrival = leader && !boxed ? dot(leader[1], along) - dot(centre, along) : 0;
  const end = Math.abs(arrival) > length / 4 ? Math.sign(arrival) : 0;
  const lines = form.map((line, index) =>
    element(
      'text',
      { x: end * (length / 2 - 0.3), y: (index - (form.length - 1) / 2) * LINE_HEIGHT + 0.34 * TEXT_SIZE },
      index === 0
        ? [element('tspan', { 'font-weight': 600 }, escaped(name)), escaped(line && ` ${line}`)]
        : escaped(line),
    ),
  );
  const frame = element('rect', {
    ...{ x: -length / 2, y: -height / 2, width: length, height },
    ...(boxed ? { fill: '#fff', stroke: colour, 'stroke-width': 0.25 } : { fill: 'none' }),
    'pointer-events': 'all',
  });
  const transform = `translate(${centre.map((part) => part.toFixed(2)).join(' ')}) rotate(${angle.toFixed(1)})`;
  return element('g', { 'data-member': member, fill: colour }, [
    ...(leader ? [stroke([leader], 0.1, { stroke: colour }), disc(leader[0], 0.25)] : []),
    element('g', { class: 'label', transform, 'text-anchor': ['start', 'middle', 'end'][end + 1] }, [
      frame,
      ...lines,
    ]),
  ]);
}
