import { OptionDefinitionError } from '../../../core/index.js';
import { intlLocales, intlPart } from '../read/locale.js';
import { DIGIT, toAscii } from '../read/toAscii.js';
import { withoutInvisible } from '../read/trim.js';
import { toDecimal } from './decimal.js';

/** How a locale writes numbers. */
export interface Notation {
  group: string;
  decimal: string;
  /** The length of the last group, and of those before it: 3 and 2 in `12,34,567`. */
  sizes: readonly [last: number, others: number];
}

/** A locale's way to format, in digits that can be read back. */
function formatterOf(locale: unknown, useGrouping: boolean): (value: number) => string {
  const NumberFormat = intlPart('NumberFormat');
  if (!NumberFormat) {
    throw new OptionDefinitionError('Number fields need Intl.NumberFormat, which this engine lacks. Load a polyfill.');
  }
  const own = new NumberFormat(intlLocales(locale), { useGrouping });
  // To Unicode, the Chinese numerals are no decimal digits.
  const format = DIGIT.test(own.format(1))
    ? own
    : new NumberFormat(intlLocales(locale), { useGrouping, numberingSystem: 'latn' });
  return (value) => format.format(value);
}

export function notationOf(locale: unknown): Notation {
  // Read off a sample, as Hermes on iOS has no `formatToParts`.
  const sample = toAscii(withoutInvisible(formatterOf(locale, true)(1234567890.5)));
  const separators = sample.match(/\D+/g) ?? [];
  const decimal = separators.pop() ?? '.';
  const groups = sample.split(/\D+/).slice(1, -1);
  const [last = 3, others = last] = groups.map((digits) => digits.length).reverse();
  return { group: separators[0] ?? ' ', decimal, sizes: [last, others] };
}

/** Writes a number so that a field of the same locale reads it back. */
export function formatNumber(value: number, locale: unknown, grouping: boolean): string {
  if (!Number.isFinite(value) || (!grouping && Number.isSafeInteger(value))) return String(value);
  const format = formatterOf(locale, grouping);
  // Adding zero turns -0 into 0. What is cut from -0.5 is still -0, and so keeps its sign.
  const whole = format(Math.trunc(value + 0));
  // `Intl` would stop at 20 decimals.
  const fraction = toDecimal(value).fraction.replace(/\d/g, (digit) => format(Number(digit)));
  return fraction ? whole + notationOf(locale).decimal + fraction : whole;
}
