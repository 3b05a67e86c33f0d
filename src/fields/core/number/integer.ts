import { base } from '../type/base.js';
import type { Behavior } from '../type/behavior.js';
import { createType } from '../type/createType.js';
import { toNumber } from './decimal.js';
import { formatNumber } from './notation.js';
import { numericAttributes, planNumeric } from './numeric.js';
import { ROUNDING_MODES } from './rounding.js';

const behavior: Behavior<'integer'> = {
  kind: 'integer',
  attributes: (options) => numericAttributes(options, 'numeric'),
  plan: (options, props) =>
    planNumeric(options, props, {
      code: 'invalid_integer',
      scale: 0,
      // An integer that a double cannot hold is out of this range.
      range: [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER],
      convert: (decimal) => ({ value: toNumber(decimal) }),
    }),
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
