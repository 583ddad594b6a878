import type { EditionRecord, Inline } from './clause.js';
import type { Verdict } from './record.js';

export const VERDICT_TEXT: Record<Verdict, string> = {
  pass: 'Every criterion assessed is met',
  fail: 'One or more criteria are not met',
  incomplete: 'The assessment is not complete',
  unchecked: 'No criterion was assessed',
};

const RAISED: Record<string, string> = { 2: '²', 3: '³', 4: '⁴' };

/** `N/mm2` as N/mm², `deg` as °. */
export function unitText(unit = ''): string {
  return unit.replace('deg', '°').replace(/[234]/g, (digit) => RAISED[digit] ?? digit);
}

export function withUnit(digits: string, unit?: string): string {
  return unit ? `${digits}${unit === 'deg' ? '' : ' '}${unitText(unit)}` : digits;
}

export function editionText(edition: EditionRecord | null): string {
  if (!edition) return 'Not yet in force';
  if (edition.id === 'base') return 'Base wording';
  return `${edition.deleted ? 'Deleted ' : ''}${edition.id}${edition.inferred ? ' (date inferred)' : ''}`;
}

/** `bow-flare` as "Bow flare". */
export function titleOf(slug: string): string {
  return slug.charAt(0).toUpperCase() + slug.slice(1).replaceAll('-', ' ');
}

export function plainText(content: readonly Inline[]): string {
  return content
    .map((part) => ('text' in part ? part.text : 'tex' in part ? part.tex.replace(/[\\{}]/g, '') : plainText(part.content)))
    .join('');
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
