import { Refusal } from './problems.js';

type Parts = readonly (string | number | undefined)[];

const TIME = /(?:T|,? )(?:\d\d?:\d\d(?::\d\d(?:\.\d+)?)?)(?: ?[AP]M)?(?:Z| ?[-+]\d\d:?\d\d)?$/i;
const YEAR_FIRST = /^(\d{4}) ?[-/.年년] ?(\d\d?) ?[-/.月월] ?(\d\d?) ?[.日일]?$/;
const YEAR_LAST = /^(\d\d?) ?[-/.] ?(\d\d?) ?[-/.] ?(\d{4})$/;
const DAY_MONTH = /^(\d\d?)(?:st|nd|rd|th|er)?[-/. ]*(?:of |de )?(\p{L}+)(?: de)?[-/., ]*(\d{4})$/iu;
const MONTH_DAY = /^(\p{L}+)[-/. ]*(\d\d?)(?:st|nd|rd|th)?[-/., ]+(\d{4})$/iu;
const YEAR_MONTH = /^(\d{4})[-/. ]+(\p{L}+)[-/. ]+(\d\d?)$/u;
const JAPANESE_ERA = /^(令和|平成|R|H) ?(\d\d?|元) ?[.年] ?(\d\d?) ?[.月] ?(\d\d?) ?日?$/;
const ERA_STARTS: Record<string, number> = { 令和: 2019, R: 2019, 平成: 1989, H: 1989 };
const MONTH_LANGUAGES = ['en', 'de', 'nl', 'nb', 'da', 'sv', 'fr', 'it', 'es', 'pt'];

export function isDate(text: string): boolean {
  const time = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}

/** A date in any form that can be read in only one way, as YYYY-MM-DD. */
export function parseDate(text: string): string {
  const date = isDate(text) ? text : writtenOtherwise(text);
  if (date < '1900' || date >= '2200')
    throw new Refusal(`"${text}" is not a plausible date. Check the year.`);
  return date;
}

function writtenOtherwise(text: string): string {
  const tidy = text
    .normalize('NFKC')
    .replace(/[\u2010-\u2013\u2212]/g, '-')
    .replace(/\s+/g, ' ')
    .trim();
  if (/Z$/i.test(tidy) && TIME.test(tidy) && !/[T ]00:00[:0.]*Z$/i.test(tidy))
    throw new Refusal(
      `"${text}" falls on different days in different time zones. Write the day as YYYY-MM-DD.`,
    );
  const parts = partsOf(
    tidy.replace(TIME, '').replace(/^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /i, ''),
    text,
  );
  if (!parts || parts.includes(undefined))
    throw new Refusal(`"${text}" is not a date with its day, month and whole year. Write it as YYYY-MM-DD.`);
  const date = joined(parts);
  if (!isDate(date)) throw new Refusal(`"${text}" is not a day of the calendar.`);
  return date;
}

/** Year, month and day. */
function partsOf(date: string, text: string): Parts | undefined {
  const match = (form: RegExp): string[] | undefined => form.exec(date)?.slice(1);
  const yearFirst = match(YEAR_FIRST) ?? match(/^(\d{4})(\d\d)(\d\d)$/);
  if (yearFirst) return yearFirst;
  const [era, count, ...rest] = match(JAPANESE_ERA) ?? [];
  if (era) return [(ERA_STARTS[era] ?? NaN) + (count === '元' ? 0 : Number(count) - 1), ...rest];
  const [first, second, year] = match(YEAR_LAST)?.map(Number) ?? [];
  if (first !== undefined && second !== undefined) {
    const [dayFirst, monthFirst] = [
      [year, second, first],
      [year, first, second],
    ];
    if (first > 12 || second > 12 || first === second || first * second === 0)
      return second > 12 ? monthFirst : dayFirst;
    throw new Refusal(
      `"${text}" is ambiguous: the day or the month may come first. Write ${joined(dayFirst)} or ${joined(monthFirst)}.`,
    );
  }
  const [month, day, lastYear] = match(MONTH_DAY) ?? [];
  const named = month ? [lastYear, month, day] : (match(YEAR_MONTH) ?? match(DAY_MONTH)?.reverse());
  return named && [named[0], monthNamed(named[1] ?? ''), named[2]];
}

/** The first language in which the word is a month, or the start of only one. */
function monthNamed(word: string): number | undefined {
  if (word.length < 3) return undefined;
  for (const language of MONTH_LANGUAGES) {
    const names = new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC' });
    const months = Array.from({ length: 12 }, (_, index) => index + 1).filter((month) =>
      names
        .format(Date.UTC(2000, month - 1))
        .toLowerCase()
        .startsWith(word.toLowerCase()),
    );
    if (months.length === 1) return months[0];
  }
  return undefined;
}

function joined(parts: Parts): string {
  return parts.map((part) => String(part).padStart(2, '0')).join('-');
}

export function dayBefore(date: string): string {
  return new Date(Date.parse(date) - 86_400_000).toISOString().slice(0, 10);
}

/** The date on the user's own calendar. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
