import { fault } from '../read/reading.js';
import { base } from '../type/base.js';
import type { Behavior } from '../type/behavior.js';
import { createType } from '../type/createType.js';
import { isExact, toNumber } from './decimal.js';
import { formatNumber } from './notation.js';
import { numericAttributes, planNumeric } from './numeric.js';
import { ROUNDING_MODES } from './rounding.js';

const behavior: Behavior<'number'> = {
  kind: 'number',
  attributes: (options) => numericAttributes(options, 'decimal'),
  plan: (options, props) =>
    planNumeric(options, props, {
      code: 'invalid_number',
      scale: typeof options.scale === 'number' ? options.scale : Infinity,
      range: [-Infinity, Infinity],
      convert: (decimal) =>
        isExact(decimal)
          ? { value: toNumber(decimal) }
          : fault('invalid_number', 'This number has too many digits to be kept exactly. Enter at most 15.'),
    }),
};

/**
 * A number with decimals, typed in the digits of any script and with the locale's separators.
 *
 * @example
 * defineFields({ price: numberType({ min: 0, scale: 2, locale: 'de' }) });
 */
export const numberType = /* @__PURE__ */ createType('NumberField', base, behavior, (resolver) =>
  resolver
    .setDefined(['min', 'max', 'scale'])
    .setAllowedTypes('min', 'number')
    .setInfo('min', 'The least value.')
    .setAllowedTypes('max', 'number')
    .setInfo('max', 'The greatest value.')
    .setAllowedTypes('scale', 'int')
    .setAllowedValues('scale', (decimals) => decimals >= 0)
    .setInfo('scale', 'The most decimals, 0 or more.')
    .setDefault('roundingMode', null)
    .setAllowedValues('roundingMode', [null, ...ROUNDING_MODES])
    .setInfo('roundingMode', 'How to round more decimals than the scale. With null they are refused.')
    .setDefault('grouping', false)
    .setAllowedTypes('grouping', 'bool')
    .setInfo('grouping', 'Shows a numeric default value in groups.')
    .setAllowedTypes('defaultValue', 'number|string|null')
    .setNormalizer('defaultValue', ({ locale, grouping }, value) =>
      typeof value === 'number' ? formatNumber(value, locale, !!grouping) : value,
    )
    .addRule(({ min = -Infinity, max = Infinity }) =>
      min > max ? `"min" (${min}) is greater than "max" (${max}).` : undefined,
    ),
);
