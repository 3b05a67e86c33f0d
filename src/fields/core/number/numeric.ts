import { fault, type Reading } from '../read/reading.js';
import type { EntryPlan, Options } from '../type/plan.js';
import type { IntegerOptions } from '../types/options.js';
import type { Decimal } from './decimal.js';
import { formatNumber, notationOf } from './notation.js';
import { readDecimal, type NumberFormat } from './readDecimal.js';

/** What sets integers and decimals apart. */
interface Numeric extends Pick<NumberFormat, 'code' | 'scale'> {
  /** The range where the field sets none. */
  readonly range: readonly [min: number, max: number];
  convert(decimal: Decimal): Reading<number>;
}

export function numericAttributes({ defaultValue, min }: Options, keypad: 'numeric' | 'decimal'): Options {
  return {
    // `type="number"` would discard what it cannot read, and a keypad may have no minus.
    type: 'text',
    inputMode: typeof min === 'number' && min >= 0 ? keypad : undefined,
    defaultValue: defaultValue ?? undefined,
  };
}

export function planNumeric(options: Options, props: Options, { code, scale, range, convert }: Numeric): EntryPlan {
  const { locale } = options;
  const { min = range[0], max = range[1], roundingMode = null } = options as IntegerOptions;
  const format = { code, scale, roundingMode, notation: notationOf(locale) };

  function read(text: string): Reading {
    const decimal = readDecimal(text, format);
    const reading = decimal && 'value' in decimal ? convert(decimal.value) : decimal;
    if (!reading || !('value' in reading)) return reading;
    if (reading.value < min) return fault('too_small', 'Enter %min% or more.');
    if (reading.value > max) return fault('too_big', 'Enter %max% or less.');
    return reading;
  }

  return {
    shape: 'entry',
    // Else a provider could make the field show 1.000 to mean what `parse` takes for a decimal.
    props: { ...props, locale },
    options,
    // A message names a limit as it may be typed.
    placeholders: { min: formatNumber(min, locale, false), max: formatNumber(max, locale, false) },
    read: ([text = '']) => read(text),
  };
}
