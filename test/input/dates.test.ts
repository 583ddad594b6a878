import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isDate, parseDate } from '../../src/input/dates.js';
import { Refusal } from '../../src/input/problems.js';

test.each([
  '2022-07-01',
  '2022/7/1',
  '2022. 7. 1',
  '2022. 7. 1.',
  '20220701',
  '2022年7月1日',
  '２０２２年７月１日',
  '2022년 7월 1일',
  '令和4年7月1日',
  '1 July 2022',
  '01-JUL-2022',
  '1st July 2022',
  'Friday, July 1, 2022',
  '1. Juli 2022',
  '1er juillet 2022',
  '2022-07-01 00:00:00',
  '2022-07-01T00:00:00.000Z',
  '2022-07-01T09:30:00+09:00',
])('%s', (text) => expect(parseDate(text)).toBe('2022-07-01'));

test.each([
  ['03/04/2022', /ambiguous.*2022-04-03 or 2022-03-04/],
  ['01.07.2022', /ambiguous/],
  ['1-Jul-22', /whole year/],
  ['1 jui 2022', /whole year/],
  ['July 2022', /whole year/],
  ['44743', /whole year/],
  ['2022-06-30T15:00:00Z', /time zones/],
  ['2021-02-29', /not a day of the calendar/],
  ['2022-13-01', /not a day of the calendar/],
  ['31 June 2022', /not a day of the calendar/],
  ['0222-07-01', /plausible/],
])('%s is refused', (text, message) => expect(() => parseDate(text)).toThrow(message));

const days = fc.date({ min: new Date('1950-01-01'), max: new Date('2099-12-31'), noInvalidDate: true });

test('a date spelt out in any of these languages is read', () => {
  fc.assert(
    fc.property(
      days,
      fc.constantFrom('en-GB', 'en-US', 'ko', 'ja', 'de', 'fr', 'nl', 'nb', 'es', 'it'),
      (day, locale) => {
        const text = day.toLocaleDateString(locale, { dateStyle: 'long', timeZone: 'UTC' });
        expect(parseDate(text)).toBe(day.toISOString().slice(0, 10));
      },
    ),
    { seed: 6, numRuns: 200 },
  );
});

test('a date in figures is read rightly, or refused exactly when it reads two ways', () => {
  fc.assert(
    fc.property(days, fc.boolean(), (moment, dayFirst) => {
      const [year, month, day] = moment.toISOString().slice(0, 10).split('-');
      const read = () => parseDate(dayFirst ? `${day}/${month}/${year}` : `${month}/${day}/${year}`);
      if (day <= '12' && day !== month) expect(read).toThrow('ambiguous');
      else expect(read()).toBe(`${year}-${month}-${day}`);
    }),
    { seed: 6, numRuns: 500 },
  );
});

test('any text gives a real day or a refusal', () => {
  const pieces = fc.constantFrom(
    '2022',
    '1',
    '31',
    '02',
    '0',
    '-',
    '/',
    '. ',
    ' ',
    'May',
    '年',
    'T00:00',
    'R',
  );
  fc.assert(
    fc.property(fc.string({ unit: pieces, maxLength: 7 }), (text) => {
      try {
        expect(isDate(parseDate(text))).toBe(true);
      } catch (error) {
        expect(error).toBeInstanceOf(Refusal);
      }
    }),
    { seed: 6, numRuns: 1000 },
  );
});
