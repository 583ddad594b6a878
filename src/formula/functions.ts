import gamma from '@stdlib/math-base-special-gamma';
import type { FunctionName } from './syntax.js';

const DEGREE = Math.PI / 180;

/** Exact at the quarter turns, so that cos 90° is 0 and tan 90° has no value. */
function sin(degrees: number): number {
  return degrees % 180 === 0 ? 0 : Math.sin(degrees * DEGREE);
}

function cos(degrees: number): number {
  return Math.abs(degrees % 180) === 90 ? 0 : Math.cos(degrees * DEGREE);
}

/** Angles go in and come out in degrees. */
export const FUNCTIONS: Record<FunctionName, (argument: number) => number> = {
  sin,
  cos,
  tan: (degrees) => sin(degrees) / cos(degrees),
  cot: (degrees) => cos(degrees) / sin(degrees),
  arcsin: (ratio) => Math.asin(ratio) / DEGREE,
  arccos: (ratio) => Math.acos(ratio) / DEGREE,
  arctan: (ratio) => Math.atan(ratio) / DEGREE,
  exp: Math.exp,
  ln: Math.log,
  log10: Math.log10,
  gamma,
};

export function functionOf(name: FunctionName, radians: boolean): (argument: number) => number {
  const inDegrees = FUNCTIONS[name];
  if (!radians) return inDegrees;
  if (['sin', 'cos', 'tan', 'cot'].includes(name)) return (angle) => inDegrees(angle / DEGREE);
  return name.startsWith('arc') ? (ratio): number => inDegrees(ratio) * DEGREE : inDegrees;
}
