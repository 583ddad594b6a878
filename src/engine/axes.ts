import type { Dimension } from '../hull/standpoint.js';
import { fileError } from '../input/problems.js';
import type { Header } from '../library/header.js';
import type { Library } from '../library/library.js';
import type { SymbolSpec } from '../library/symbol.js';
import { rememberingFor } from '../runtime/memo.js';

/** A set of axes, with one bit for each. */
export type Axes = number;
export const MOST_AXES = 30;

/** Something that a clause is worked for each choice of: a panel, side or face, or the symbols of one name marked `each`. */
export interface Axis {
  name: string;
  position: number;
  bit: Axes;
  /** Every choice that some symbol lists. A choice is known by its place here. Those of a place are each member's own. */
  choices: string[];
  /** Whether its symbols all list the same choices. */
  isUniform: boolean;
}

function axisAt(position: number, name: string, choices: readonly string[] = []): Axis {
  return { name, position, bit: 1 << position, choices: [...choices], isUniform: true };
}

export const PLACE_AXES: Record<Dimension, Axis> = {
  panel: axisAt(0, 'panel'),
  side: axisAt(1, 'side'),
  face: axisAt(2, 'face'),
};
const PLACES: Axes = 0b111;

export function isPlace({ bit }: Axis): boolean {
  return (bit & PLACES) !== 0;
}

export function hasLoadCase(axes: Axes): boolean {
  return axes > PLACES;
}

/** By position. */
export const axesOf = rememberingFor<Library, Axis[]>(() => Object.values(PLACE_AXES));

export function axisOf({ name, choices = [] }: SymbolSpec, { file }: Header, library: Library): Axis {
  const axes = axesOf(library);
  let axis = axes.find((each) => each.name === name && !isPlace(each));
  if (!axis && axes.length === MOST_AXES)
    throw fileError(file, 'too many different symbols are marked "each".');
  if (!axis) axes.push((axis = axisAt(axes.length, name, choices)));
  axis.isUniform &&= axis.choices.join() === choices.join();
  return axis;
}

export function indexOn({ choices }: Axis, choice: string): number {
  const index = choices.indexOf(choice);
  return index < 0 ? choices.push(choice) - 1 : index;
}

/** The position of the first axis of a set. */
export function firstOf(axes: Axes): number {
  return 31 - Math.clz32(axes & -axes);
}

/** The symbols marked `each` in a clause and its suppliers. */
export const caseSymbols = rememberingFor((library: Library) =>
  rememberingFor((header: Header) => [
    ...new Set(
      library
        .withSuppliers([header])
        .flatMap(({ symbols }) => [...symbols.values()].filter(({ each }) => each)),
    ),
  ]),
);
