import { intlLocales, intlPart } from '../read/locale.js';
import { toAscii } from '../read/toAscii.js';

const ISO_DAY = /^\d{4}-\d\d-\d\d$/;
/** How programs and databases write a day. At any other time, the day would depend on the zone. */
const MIDNIGHT = /(T|,? )(0?0:00(:00(\.0+)?)?|12:00(:00)? AM) ?(Z|UTC|GMT|[+-]00(:?00)?)?$/i;
const ORDINAL = /(\d)(?:st|nd|rd|th)\b/i;
const YEAR_FIRST = /^(\d{4})(?:[-/.年] ?(\d\d?)[-/.月] ?(\d\d?)[.日]?|(\d\d)(\d\d))$/;
const YEAR_LAST = /^(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4})$/;
const YEAR_AND_NAME = /^(\d{4})[ -]([\p{L}\p{M}]+)\.?[ -](\d\d?)$/u;
const NAMED_MONTH = /^(?:(\d\d?)\.?[ -]([\p{L}\p{M}]+)\.?|([\p{L}\p{M}]+)\.? (\d\d?)),?[ -](\d{4})$/u;

function daysIn(year: number, month: number): number {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return [31, isLeap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0;
}

/** Whether a text is a day of the calendar, as `YYYY-MM-DD`. */
export function isDay(text: string): boolean {
  const [year = 0, month = 0, day = 0] = ISO_DAY.test(text) ? text.split('-').map(Number) : [];
  return year >= 1 && day >= 1 && day <= daysIn(year, month);
}

function formatterOf(locale: unknown, parts: Intl.DateTimeFormatOptions): Intl.DateTimeFormat | undefined {
  const DateTimeFormat = intlPart('DateTimeFormat');
  return DateTimeFormat && new DateTimeFormat(intlLocales(locale), { ...parts, timeZone: 'UTC', calendar: 'gregory' });
}

const LONG = { year: 'numeric', month: 'long', day: 'numeric' } as const;
const MONTHS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11];

/** Names the month, so that the day is plain whichever order a browser's input has. */
export function spellDay(day: string, locale: unknown): string {
  return formatterOf(locale, LONG)?.format(new Date(day)) ?? day;
}

/** The numbers of the months whose name begins so, in a locale or else in English. */
function monthsNamed(name: string, locale: unknown): string[] {
  const formatter = name.length < 3 ? undefined : formatterOf(locale, { month: 'long', day: 'numeric' });
  const months = MONTHS.filter((month) =>
    ` ${formatter?.format(Date.UTC(2000, month)).toLowerCase() ?? ''}`.includes(` ${name.toLowerCase()}`),
  );
  return months.length > 0 || locale === 'en' ? months.map((month) => `${month + 1}`) : monthsNamed(name, 'en');
}

const join = (year = '', month = '', day = ''): string => `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;

const bare = (text: string): string => toAscii(text.toLowerCase()).replace(/[^\p{L}\p{M}\d]/gu, '');

/** The days that a locale spells just so, with its own small words or a weekday: `31 de enero de 2030`. */
function daysSpelled(text: string, locale: unknown): string[] {
  const [year] = /\d{4}/.exec(text) ?? [];
  const numbers = year ? (text.replace(year, ' ').match(/\d+/g) ?? []) : [];
  if (numbers.length === 0 || numbers.length > 2 || !/\p{L}/u.test(text)) return [];
  const days = numbers.flatMap((day) => MONTHS.map((month) => join(year, `${month + 1}`, day))).filter(isDay);
  const letters = bare(text);
  return [LONG, { ...LONG, weekday: 'long' } as const].flatMap((parts) => {
    const formatter = formatterOf(locale, parts);
    return days.filter((day) => formatter && bare(formatter.format(new Date(day))) === letters);
  });
}

function readingsOf(text: string, locale: unknown): string[] {
  const first = YEAR_FIRST.exec(text);
  if (first) return [join(first[1], first[2] ?? first[4], first[3] ?? first[5])];
  const last = YEAR_LAST.exec(text);
  if (last) return [join(last[3], last[1], last[2]), join(last[3], last[2], last[1])];
  const named = NAMED_MONTH.exec(text.replace(ORDINAL, '$1').replace(YEAR_AND_NAME, '$3 $2 $1'));
  const months = named ? monthsNamed(named[2] ?? named[3]!, locale) : [];
  if (!named || months.length === 0) return daysSpelled(text, locale);
  return months.map((month) => join(named[5], month, named[1] ?? named[4]));
}

/** The days that a text may mean, or `undefined` if it does not look like a date. */
export function daysMeantBy(text: string, locale: unknown): string[] | undefined {
  const readings = ISO_DAY.test(text)
    ? [text]
    : readingsOf(toAscii(text).replace(/ +/g, ' ').replace(MIDNIGHT, ''), locale);
  return readings.length > 0 ? [...new Set(readings)].filter(isDay) : undefined;
}
