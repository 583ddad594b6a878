import { titleOf } from '../record/wording.js';

/** `lng-tank` as "LNG tank": a word with a digit, or with no vowel, is an abbreviation. */
export function kindText(slug: string): string {
  return titleOf(slug.replace(/\b(?:[^\Waeiouy]{2,}|[a-z]+\d+)\b/g, (word) => word.toUpperCase()));
}

/** For a place of fixed size, such as a running header: cut between words, where there are several. The whole text stands elsewhere in the document. */
export function shorten(text: string, room: number): string {
  let used = 0;
  const kept = [...text].filter((character) => (used += widthOfCharacter(character)) <= room).join('');
  if (kept === text) return text;
  const whole = text[kept.length] === ' ' ? kept : kept.replace(/(?<=\S)\s+\S*$/, '');
  return `${whole.replace(/[\s,;:]+$/, '')}…`;
}

/** In widths of a digit, and never too little. */
export function widthOfText(text: string): number {
  let total = 0;
  for (const character of text) total += widthOfCharacter(character);
  return total;
}

function widthOfCharacter(character: string): number {
  if (character < 'A') return 1;
  return character > '\u10ff' ? 2 : /[A-Zmw]/.test(character) ? 1.3 : 1;
}

/** The whole digits of a number in threes, from five digits up, parted by a narrow space that does not break. */
export function grouped(number: string): string {
  return number.replace(/^\d{5,}/, (whole) => whole.replace(/\B(?=(?:\d{3})+$)/g, '\u202f'));
}
