import { cleanText } from '../input/fields.js';
import { isUnit } from '../input/units.js';
import { remembering } from '../runtime/memo.js';

/** What stands over a column, or beside a value. */
export interface Heading {
  name: string;
  unit?: string;
}

const GREEK =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma tau upsilon phi chi psi omega'.split(
    ' ',
  );
const LONGEST = 200;

/** The name as it is written, and then as a name and a unit: `l [mm]`, `W (t)`, `l, mm`, `l / mm`, `l_mm`. */
export const readingsOf = remembering((text): readonly Heading[] => {
  const heading = cleanText(text)
    .replace(/[\uFF01-\uFF5E]/g, (wide) => wide.normalize('NFKC'))
    .replace(/ ?[:*]$/, '');
  if (heading.length > LONGEST) return [{ name: heading }];
  const [, name, unit] = /^(.+?) ?[[(【]([^[(]*)[\])】]$/.exec(heading) ?? [];
  if (name) return [{ name, unit: unit?.trim() || undefined }];
  const splits = [...heading.matchAll(/ ?[,/] ?| in |[ _]/g)].map(({ index, 0: mark }) => ({
    name: heading.slice(0, index),
    unit: heading.slice(index + mark.length),
    // `d_t` and `z_m` are symbols, not `d` in tonnes and `z` in metres.
    subscript: mark === '_',
  }));
  const likely = splits.filter(({ unit, subscript }) => isUnit(unit) && !(subscript && unit.length === 1));
  return [{ name: heading }, ...likely.map(({ name, unit }) => ({ name, unit }))];
});

/** `σ y`, `sigma-y` and `sigma_y` are one name. */
const spelt = remembering((name) =>
  name
    .replace(/[₀-₉]+/g, '_$&')
    .normalize('NFKC')
    .replace(/[α-ω]/g, (letter) => GREEK[letter.charCodeAt(0) - 'α'.charCodeAt(0)] ?? letter)
    .replace(/[\s_.-]+/g, '_')
    .replace(/^_|_$/g, ''),
);

/** The same without its letter case. */
export function folded(name: string): string {
  return spelt(name).toLowerCase();
}

/** Letter case is free, except where it tells two symbols apart: two of `names`, or one of them and one of `others`. */
function matchName(
  written: string,
  names: readonly string[],
  others: readonly string[] = [],
): string | undefined {
  const exact = spelt(written);
  if (names.includes(exact)) return exact;
  if (others.includes(exact)) return undefined;
  const alike = names.filter((name) => name.toLowerCase() === exact.toLowerCase());
  return alike.length === 1 ? alike[0] : undefined;
}

/** The first reading of a heading that names one of `names`. */
export function matchHeading(
  text: string,
  names: readonly string[],
  others?: readonly string[],
): Heading | undefined {
  for (const { name: written, unit } of readingsOf(text)) {
    const name = matchName(written, names, others);
    if (name !== undefined) return { name, unit };
    if (others?.includes(spelt(written))) return undefined;
  }
  return undefined;
}

export function isIdHeading(text: string): boolean {
  return text.length < 20 && /^(?:member_?)?id$/.test(folded(readingsOf(text)[0]?.name ?? ''));
}
