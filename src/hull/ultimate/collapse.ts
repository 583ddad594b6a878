// The incremental-iterative method of IACS UR S11A, Annex 3, and KR Rules Pt 14, Ch 5, App 2.
import type { Collapse, CollapseElement } from '../../record/drawn-section.js';
import { pointsAlong } from '../curve.js';
import type { Bending } from '../girder/bending.js';
import type { Hull } from '../hull.js';
import { known, least, sum } from '../lists.js';
import { boxOf } from '../plane.js';
import { E } from './curves.js';
import type { Element } from './elements.js';

export type Peak = Omit<Collapse, 'elements'>;

/** The section in balance at one curvature. Forces are in MN, and their moments about the neutral axis in MNm. */
interface Step {
  /** How many increments of curvature. */
  count: number;
  z_n: number;
  tension: number;
  compression: number;
  moment: number;
}

/** The rule's increment strains the deck by this share of its yield, and its last curvature is thrice that at first yield. */
const [INCREMENT, LAST] = [0.01, 3];
/** No step depends on those before it, so the curve is followed in strides, which are halved down to one step round its peak. */
const STRIDE = 8;
/** A curve that still rises by more than this share in a stride is followed further, up to so many times as far. */
const [STILL_RISING, FURTHEST] = [1e-4, 10];
/** A curve that has fallen to this share of its peak is followed no further. */
const FALLEN = 0.85;
/** The share of the squash load that may be out of balance. */
const BALANCE = 1e-6;

/** `sense` is 1 for hogging, and −1 for sagging. */
export function collapseOf(hull: Hull, elements: readonly Element[], bending: Bending, sense: 1 | -1): Peak {
  const { deck, box } = hull.landmarks;
  const atDeck = known(least(elements, ({ y, z }) => (y - deck[0]) ** 2 + (z - deck[1]) ** 2));
  const reach = Math.max(deck[1] - bending.z_n, (box[3] - box[1]) / 10);
  const increment = (sense * INCREMENT * atDeck.resistance.R) / E / reach;
  const last = (LAST / INCREMENT) * Math.min(1, reach / Math.max(bending.V_D, bending.z_n - box[1]));
  const balance = balancer(elements, increment);

  const steps: Step[] = [{ count: 0, z_n: bending.z_n, tension: 0, compression: 0, moment: 0 }];
  let peak = known(steps[0]);
  const take = (count: number, guess: number): Step => {
    const step = balance(count, guess);
    steps.push(step);
    if (step.moment > peak.moment) peak = step;
    return step;
  };
  const strideAt = (count: number): number =>
    STRIDE * 2 ** Math.max(0, Math.floor(Math.log2(count / last) + 1.5));
  for (let count = STRIDE; count <= FURTHEST * last; count += strideAt(count)) {
    const [previous, earlier = previous] = [known(steps.at(-1)), steps.at(-2)];
    const { moment } = take(count, 2 * previous.z_n - earlier.z_n);
    if (moment < FALLEN * peak.moment || (count >= last && moment < previous.moment * (1 + STILL_RISING)))
      break;
  }
  for (let stride = strideAt(peak.count) / 2; stride >= 1; stride /= 2) {
    const { count, z_n } = peak;
    for (const near of [count - stride, count + stride])
      if (near > 0 && !steps.some((step) => step.count === near)) take(near, z_n);
  }
  steps.sort((a, b) => a.count - b.count);

  return {
    M_U: sense * peak.moment * 1e3,
    curvature: peak.count * increment,
    z_n: peak.z_n,
    tension: peak.tension * 1e3,
    compression: peak.compression * 1e3,
    lever: peak.tension > 0 ? peak.moment / peak.tension : 0,
    curve: steps.map(({ count, moment }) => [count * increment + 0, sense * moment * 1e3 + 0]),
  };
}

/** Tension is positive. */
function stressOf({ resistance }: Element, strain: number): number {
  return strain >= 0
    ? Math.min(E * strain, resistance.R)
    : -resistance.stressAt((-strain * E) / resistance.R);
}

/** Finds the neutral axis by the secant, and halves the interval that holds it wherever the secant would leave that. */
function balancer(elements: readonly Element[], increment: number): (count: number, guess: number) => Step {
  const tolerance = BALANCE * sum(elements, ({ A, resistance }) => A * resistance.R);
  const [, lowest, , highest] = boxOf(elements.map(({ y, z }) => [y, z]));
  const sense = Math.sign(increment);
  const forcesAt = forceFinder(elements, increment);
  /** How fast the excess of force falls as the axis rises, as last found. */
  let slope = sum(elements, ({ A }) => A) * E * Math.abs(increment) * STRIDE;

  return (count, guess) => {
    let [below, above] = [lowest, highest];
    let step = forcesAt(count, Math.min(Math.max(guess, below), above));
    for (let tries = 0; above - below > 1e-9; tries++) {
      const excess = sense * (step.tension - step.compression);
      if (Math.abs(excess) <= tolerance) break;
      if (excess > 0) below = step.z_n;
      else above = step.z_n;
      const secant = step.z_n + excess / slope;
      const isWithin = tries < 12 && secant > below && secant < above;
      const next = forcesAt(count, isWithin ? secant : (below + above) / 2);
      const found = (excess - sense * (next.tension - next.compression)) / (next.z_n - step.z_n);
      if (found > 0) slope = found;
      step = next;
    }
    return step;
  };
}

type Layer = { element: Element; force: number; moment: number };

/** Like elements at one height are worked once, as a layer. Their forces are still added one by one. */
function forceFinder(elements: readonly Element[], increment: number): (count: number, z_n: number) => Step {
  const layers = new Map<string, Layer>();
  const ofEach = elements.map((element) => {
    const key = `${element.A} ${element.z} ${element.resistance.key}`;
    let layer = layers.get(key);
    if (!layer) layers.set(key, (layer = { element, force: NaN, moment: NaN }));
    return layer;
  });
  return (count, z_n) => {
    const curvature = count * increment;
    layers.forEach((layer) => {
      const lever = layer.element.z - z_n;
      const force = layer.element.A * stressOf(layer.element, curvature * lever);
      layer.force = force;
      layer.moment = Math.abs(force * lever);
    });
    let [tension, compression, moment] = [0, 0, 0];
    for (let position = 0; position < ofEach.length; position++) {
      const { force, moment: own } = ofEach[position] as Layer;
      if (force > 0) tension += force;
      else compression -= force;
      moment += own;
    }
    return { count, z_n, tension, compression, moment };
  };
}

export function withStates(peak: Peak, elements: readonly Element[]): Collapse {
  return { ...peak, elements: elements.map((each) => stateOf(each, peak.curvature * (each.z - peak.z_n))) };
}

/** Within this share of its yield stress, an element has yielded rather than buckled. */
const AT_YIELD = 0.98;

function stateOf(element: Element, strain: number): CollapseElement {
  const { member, kind, stretches, A, y, z, resistance } = element;
  const further = stressOf(element, strain * 1.01);
  const stress = stressOf(element, strain);
  const isSpent = Math.abs(strain) * E >= resistance.R || Math.abs(further) < Math.abs(stress);
  const state = !isSpent ? 'elastic' : Math.abs(stress) >= AT_YIELD * resistance.R ? 'yielded' : 'buckled';
  return {
    member,
    kind,
    A,
    stress,
    state,
    at: [y, z],
    lines: stretches.map(({ piece, from, to }) => pointsAlong(piece.plate.curve, from, to)),
    mode: strain >= 0 || state === 'yielded' ? 'yield' : resistance.mode,
  };
}
