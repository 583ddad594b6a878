import { isSame, union } from '../compare/differences.js';
import { NOISE } from '../formula/compare.js';
import type { Result } from '../record/result.js';

const MOST_NAMED = 6;
const LONGEST_SHOWN = 60;

/**
 * Says where a part of the archived record differs from its replay, or gives undefined.
 * A field that only the replay has is one that a later release added, and is no difference.
 */
export function describeMismatch(archived: unknown, replayed: unknown): string | undefined {
  const found: string[] = [];
  collect(archived, replayed, [], found);
  if (found.length === 0) return undefined;
  const more = found.length > MOST_NAMED ? [`and ${found.length - MOST_NAMED} more`] : [];
  return `${[...found.slice(0, MOST_NAMED), ...more].join('; ')}.`;
}

/** What a result asserts. Its wording may improve from one release to the next, and is left out. */
export function substanceOf(result: Result, other: Result): object {
  const names = union(Object.keys(result.values), Object.keys(other.values));
  return {
    outcome: result.outcome,
    edition: result.edition,
    '': Object.fromEntries(names.map((name) => [name, result.values[name] ?? null])),
    utilisation: result.utilisation,
    criteria: result.criteria,
    case: result.case?.name ?? null,
    cases: result.cases?.map((each) => ({ ...each, reason: undefined })) ?? [],
    surveys: result.surveys,
    warnings: result.warnings.length,
  };
}

function collect(archived: unknown, replayed: unknown, path: string[], found: string[]): void {
  if (archived === undefined || archived === replayed) return;
  const name = (): string => path.filter(Boolean).join('.');
  if (!isObject(archived) || !isObject(replayed)) {
    if (!isSame(archived, replayed) && !isNoise(archived, replayed))
      found.push(`${name()} is ${show(archived)} in the archive, ${show(replayed)} on replay`);
  } else if (Array.isArray(replayed) && archived.length !== replayed.length) {
    found.push(`${name()}: ${show(archived.length)} in the archive, ${replayed.length} on replay`);
  } else {
    for (const [key, part] of Object.entries(archived)) collect(part, replayed[key], [...path, key], found);
  }
}

/** What should be zero, such as the shear flow at the centreline, is left with the rounding of its sums. */
function isNoise(...values: unknown[]): boolean {
  return values.every((value) => typeof value === 'number' && Math.abs(value) <= NOISE);
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function show(value: unknown): string {
  if (value === null || value === undefined) return 'absent';
  const text = JSON.stringify(typeof value === 'number' ? Number(value.toPrecision(11)) : value);
  return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
}
