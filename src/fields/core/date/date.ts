import { fault, type Reading } from '../read/reading.js';
import { trim, withoutInvisible } from '../read/trim.js';
import { base } from '../type/base.js';
import type { Behavior } from '../type/behavior.js';
import { createType } from '../type/createType.js';
import type { Options } from '../type/plan.js';
import type { DateOptions } from '../types/options.js';
import { daysMeantBy, isDay, spellDay } from './days.js';
import { UNREAD_DATE } from './unreadDate.js';

const invalid = (message: string): Reading => fault('invalid_date', message);

function readDate(typed: string, options: Options): Reading {
  const { min, max } = options as DateOptions;
  const text = trim(withoutInvisible(typed));
  if (text === '') return undefined;
  if (text === UNREAD_DATE) return invalid('This date is incomplete, or there is no such day in the calendar.');
  const days = daysMeantBy(text, options.locale);
  if (!days) return invalid('Enter a date like 2030-12-31, with a year of four digits.');
  const [day, other] = days;
  if (!day) return invalid('There is no such day in the calendar.');
  if (other) return invalid(`This could mean two days. Enter ${day} or ${other}, with the month in the middle.`);
  // A date input makes the year 0030 of a typed 30.
  if (day.startsWith('0') && !min?.startsWith('0')) return invalid('Enter the year with all four digits.');
  // In this form, the order of the texts is that of the days.
  if (min && day < min) return fault('too_small', 'Enter %min% or a later day.');
  if (max && day > max) return fault('too_big', 'Enter %max% or an earlier day.');
  return { value: day };
}

function dateAttributes({ min, max, defaultValue, locale }: Options): Options {
  if (defaultValue === undefined || defaultValue === null) return { type: 'date', min, max };
  const text = defaultValue === UNREAD_DATE ? '' : trim(withoutInvisible(String(defaultValue)));
  const [day, other] = text === '' ? [''] : (daysMeantBy(text, locale) ?? []);
  // A date input would show, and submit, nothing for any other text.
  return day === undefined || other ? { type: 'text', defaultValue } : { type: 'date', min, max, defaultValue: day };
}

const behavior: Behavior<'date'> = {
  kind: 'date',
  attributes: dateAttributes,
  plan(options, props) {
    const { min, max } = options as DateOptions;
    const placeholders = { min: min && spellDay(min, options.locale), max: max && spellDay(max, options.locale) };
    return { shape: 'entry', props, options, placeholders, read: ([text = '']) => readDate(text, options) };
  },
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
