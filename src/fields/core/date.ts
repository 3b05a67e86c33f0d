import { fault, type Reading } from './read/reading.js';
import { trim, withoutInvisible } from './read/trim.js';
import { base } from './type/base.js';
import type { Behavior } from './type/behavior.js';
import { createType } from './type/createType.js';
import type { DateOptions } from './types/options.js';

const DATE = /^\d{4}-\d\d-\d\d$/;

function daysIn(year: number, month: number): number {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return [31, isLeap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0;
}

function isDay(text: string): boolean {
  const [year = 0, month = 0, day = 0] = DATE.test(text) ? text.split('-').map(Number) : [];
  return year >= 1 && day >= 1 && day <= daysIn(year, month);
}

function readDate(typed: string, { min, max }: DateOptions): Reading {
  const text = trim(withoutInvisible(typed));
  if (text === '') return undefined;
  if (!DATE.test(text)) return fault('invalid_date', 'Enter a date like 2030-12-31, with a year of four digits.');
  if (!isDay(text)) return fault('invalid_date', 'There is no such day in the calendar.');
  // In this form, the order of the texts is that of the days.
  if (min && text < min) return fault('too_small', 'Enter %min% or a later day.');
  if (max && text > max) return fault('too_big', 'Enter %max% or an earlier day.');
  return { value: text };
}

const behavior: Behavior<'date'> = {
  kind: 'date',
  attributes: ({ min, max, defaultValue }) => ({ type: 'date', min, max, defaultValue: defaultValue ?? undefined }),
  plan: (options, props) => ({ shape: 'entry', props, options, read: ([text = '']) => readDate(text, options) }),
};

/**
 * A day of the calendar, as `'YYYY-MM-DD'`. It is never a `Date`, so no time zone can move it.
 *
 * @example
 * defineFields({ delivery: dateType({ required: true, min: '2030-01-01' }) });
 */
export const dateType = /* @__PURE__ */ createType('DateField', base, behavior, (resolver) =>
  resolver
    .setAllowedTypes('defaultValue', 'string|null')
    .setDefined(['min', 'max'])
    .setAllowedTypes('min', 'string')
    .setAllowedValues('min', isDay)
    .setInfo('min', 'The first day, as YYYY-MM-DD.')
    .setAllowedTypes('max', 'string')
    .setAllowedValues('max', isDay)
    .setInfo('max', 'The last day, as YYYY-MM-DD.')
    .addRule(({ min, max }) => (min && max && min > max ? `"min" (${min}) is later than "max" (${max}).` : undefined)),
);
