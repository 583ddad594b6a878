import { cellOf, OutOfRange, type Cell } from '../formula/cells.js';
import type { Scalar } from '../formula/syntax.js';
import { conversionFactor } from '../input/units.js';
import { FACE_FACT } from '../library/drawn-inputs.js';
import { brokenBound } from '../library/symbol.js';
import type { Slot } from './plan.js';
import type { Owner } from './task.js';
import type { Worksheet } from './worksheet.js';

/** A fact that rests on more rows than this is the cross-section's as a whole. */
const MOST_ROWS = 8;

/** Undefined for a typed member, and where the drawing does not give it. */
export function drawnValue(owner: Owner, sheet: Worksheet, { symbol, fact }: Slot): Scalar | undefined {
  const { drawn = '', as, choices, unit } = symbol;
  const at = owner.standpoint ?? owner.standpointOf(symbol);
  let value: Scalar | undefined;
  if (drawn === FACE_FACT) value = owner.face();
  else if (!at || !fact) return undefined;
  else if (!symbol.with) value = fact.read(at);
  else {
    const given = symbol.with.map((name) => sheet.read(name));
    value = given.every((each) => typeof each === 'number') ? fact.read(at, ...given) : undefined;
  }

  if (typeof value === 'string') {
    const choice = as?.[value] ?? value;
    return choices?.includes(choice) ? choice : undefined;
  }
  return value === undefined || !fact?.unit || fact.unit === unit
    ? value
    : value * conversionFactor(fact.unit, unit);
}

export function takeFromDrawing(owner: Owner, sheet: Worksheet, slot: Slot): Cell {
  const { symbol, fact } = slot;
  const value = drawnValue(owner, sheet, slot);
  if (value === undefined) return NaN;
  const bound =
    typeof value === 'number' && (Number.isFinite(value) ? brokenBound(symbol, value) : 'a number');
  if (bound) throw new OutOfRange(`${symbol.name}, from the drawing, must be ${bound}`);
  if (!sheet.trace) return cellOf(value);

  const at = owner.standpointOf(symbol);
  const rows = (at && fact?.rows?.(at)) ?? [at?.member ?? owner.id];
  const members = at && rows.length > MOST_ROWS ? [at.hull.id] : rows;
  return sheet.take(
    slot,
    value,
    at && fact ? { kind: 'drawing', fact: symbol.drawn ?? '', members } : { kind: 'case' },
  );
}
