import { base } from '../base.js';
import type { Behavior } from '../behavior.js';
import { createType } from '../createType.js';
import { fault, type Reading } from '../reading.js';
import type { IntegerOptions } from '../types/options.js';
import { formatNumber, notationOf, type Notation } from './notation.js';
import { readInteger } from './readInteger.js';
import { ROUNDING_MODES } from './rounding.js';

function readInRange(text: string, notation: Notation, options: IntegerOptions): Reading {
  const { min = Number.MIN_SAFE_INTEGER, max = Number.MAX_SAFE_INTEGER, roundingMode = null } = options;
  const reading = readInteger(text, notation, roundingMode);
  if (!reading || !('value' in reading)) return reading;
  if (reading.value < min) return fault('too_small', 'Enter %min% or more.');
  if (reading.value > max) return fault('too_big', 'Enter %max% or less.');
  return reading;
}

const behavior: Behavior<'integer'> = {
  kind: 'integer',
  attributes: ({ defaultValue, grouping, min }) => ({
    // `type="number"` would discard what it cannot read, and a numeric keypad may have no minus.
    type: 'text',
    inputMode: typeof min === 'number' && min >= 0 ? 'numeric' : undefined,
    defaultValue: defaultValue ?? undefined,
    // A server's separators may differ from the browser's, by the age of their locale data.
    suppressHydrationWarning: !!grouping,
  }),
  plan(options, given) {
    const notation = notationOf(options.locale);
    return {
      // Else a provider could make the field show 1.000 to mean what `parse` takes for a decimal.
      props: { ...given, locale: options.locale },
      options,
      entries: [String(options.name)],
      read: ([text = '']) => readInRange(text, notation, options),
    };
  },
};

/**
 * A whole number, typed in the digits of any script and with the locale's separators.
 *
 * @example
 * defineFields({ age: integerType({ required: true, min: 18 }) });
 */
export const integerType = /* @__PURE__ */ createType('IntegerField', base, behavior, (resolver) =>
  resolver
    .setDefaults({ min: Number.MIN_SAFE_INTEGER, max: Number.MAX_SAFE_INTEGER, grouping: false })
    .setAllowedTypes('min', 'int')
    .setAllowedValues('min', Number.isSafeInteger)
    .setInfo('min', 'The least value, a safe integer.')
    .setAllowedTypes('max', 'int')
    .setAllowedValues('max', Number.isSafeInteger)
    .setInfo('max', 'The greatest value, a safe integer.')
    .setAllowedTypes('grouping', 'bool')
    .setInfo('grouping', 'Shows a numeric default value in groups.')
    .setAllowedTypes('defaultValue', 'int|string|null')
    .setNormalizer('defaultValue', ({ locale, grouping }, value) =>
      typeof value === 'number' ? formatNumber(value, locale, !!grouping) : value,
    )
    .setDefault('roundingMode', null)
    .setAllowedValues('roundingMode', [null, ...ROUNDING_MODES])
    .setInfo('roundingMode', 'How to round decimals. With null they are refused.')
    .addRule(({ min, max }) => (min > max ? `"min" (${min}) is greater than "max" (${max}).` : undefined)),
);
