import { distance } from 'fastest-levenshtein';

const MOST_LISTED = 24;

/** The sentence that follows a refused name: the nearest known name or, failing that, all of them. */
export function suggestion(given: string, known: Iterable<string>): string {
  const names = [...new Set(known)];
  const nearest = nearestName(given, names);
  if (nearest !== undefined) return ` Did you mean "${nearest}"?`;
  return names.length > 0 && names.length <= MOST_LISTED ? ` Expected one of: ${names.join(', ')}.` : '';
}

/** The name that `given` may be a misspelling of. */
export function nearestName(given: string, names: readonly string[]): string | undefined {
  const [nearest] = names
    .map((name) => ({ name, gap: distance(loose(given), loose(name)) }))
    .filter(
      ({ name, gap }) => gap <= (name.length < 3 ? 0 : name.length < 5 ? 1 : Math.max(2, name.length / 4)),
    )
    .sort((a, b) => a.gap - b.gap || distance(given, a.name) - distance(given, b.name));
  return nearest?.name;
}

/** A name without the case and separators that people vary. */
export function loose(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]/g, '');
}
