import { Refusal } from './problems.js';

export function isDate(text: string): boolean {
  const time = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}

/** A date with the year first, as YYYY-MM-DD. Any other order could be read in two ways. */
export function parseDate(text: string): string {
  const parts = /^(\d{4})[-/.] ?(\d\d?)[-/.] ?(\d\d?)\.?(?:[T ]00:00(?::00(?:\.0+)?)?Z?)?$/.exec(
    text.normalize('NFKC'),
  );
  if (!parts) throw new Refusal(`"${text}" is not a date with the year first. Write it as YYYY-MM-DD.`);
  const date = parts
    .slice(1)
    .map((part) => part.padStart(2, '0'))
    .join('-');
  if (!isDate(date)) throw new Refusal(`"${text}" is not a day of the calendar.`);
  if (date < '1900' || date >= '2200')
    throw new Refusal(`"${text}" is not a plausible date. Check the year.`);
  return date;
}

export function dayBefore(date: string): string {
  return new Date(Date.parse(date) - 86_400_000).toISOString().slice(0, 10);
}

/** The date on the user's own calendar. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
