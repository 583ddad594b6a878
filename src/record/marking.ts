import { diffArrays } from 'diff';

/** A number with its decimals, a TeX command, a word, white space, or any other character. */
export const TOKEN = /\d+(?:\.\d+)?|\\?\p{L}+|\s+|[^]/gu;

/** For each token of either side, whether the other side lacks it. */
export function markTokens(before: readonly string[], after: readonly string[]): [boolean[], boolean[]] {
  const marks: [boolean[], boolean[]] = [[], []];
  for (const { added, removed, value } of diffArrays([...before], [...after])) {
    if (!added) marks[0].push(...value.map(() => removed));
    if (!removed) marks[1].push(...value.map(() => added));
  }
  return marks;
}
