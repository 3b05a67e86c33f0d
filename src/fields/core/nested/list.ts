import { MAX_ROWS } from '../read/limits.js';
import { fault } from '../read/reading.js';
import { base } from '../type/base.js';
import { isField, type Behavior } from '../type/behavior.js';
import { createType } from '../type/createType.js';
import type { Options } from '../type/plan.js';
import { expectField, planField } from '../type/planField.js';
import type { FieldError } from '../types/error.js';
import type { RowOptions } from '../types/options.js';
import { inheritedFrom } from './inherit.js';

function checkCount(count: number, options: Options): FieldError | undefined {
  const { min = 0, max = MAX_ROWS } = options as RowOptions;
  if (count === 0 && options.required) return fault('required', 'Add at least one row.');
  if (count < min) return fault('too_few', min === 1 ? 'Add at least one row.' : 'Enter at least %min% rows.');
  if (count > max) return fault('too_many', max === 1 ? 'Enter at most one row.' : 'Enter at most %max% rows.');
}

const behavior: Behavior<'list'> = {
  kind: 'list',
  standIns: { field: null },
  plan(options, props, place) {
    const { max = MAX_ROWS } = options as RowOptions;
    const path = `${place.path}.0`;
    const rowPlace = { ...inheritedFrom(options, place), path, key: place.key ?? place.path };
    return {
      shape: 'list',
      props,
      options,
      row: planField(expectField(options.field, path), rowPlace),
      // Someone who has added a few too many gets them back, to choose from.
      limit: Math.max(max, Math.min(2 * max, MAX_ROWS)),
      checkCount: (count) => checkCount(count, options),
    };
  },
};

const isCount = (rows: number): boolean => rows >= 0;

/**
 * Rows of one field, each submitted as `<name>.<index>`. Its value is an array of theirs.
 *
 * @example
 * defineFields({ items: listType({ field: groupType({ fields: { sku: textType(), qty: integerType() } }), max: 50 }) });
 */
export const listType = /* @__PURE__ */ createType('ListField', base, behavior, (resolver) =>
  resolver
    .setRequired('field')
    .setAllowedValues('field', [null, isField])
    .setInfo('field', 'The field of each row. Call a type to get one, as in textType().')
    .setDefaults({ min: 0, max: MAX_ROWS, emptyValue: [] })
    .setAllowedTypes('min', 'int')
    .setAllowedValues('min', isCount)
    .setInfo('min', 'The fewest rows, 0 or more.')
    .setAllowedTypes('max', 'int')
    .setAllowedValues('max', isCount)
    .setInfo('max', 'The most rows, 0 or more.')
    .setAllowedTypes('defaultValue', 'array|null')
    .setInfo('defaultValue', 'The rows that are shown at first.')
    // Unless it is given, the field keeps its own.
    .setDefault('locale', undefined)
    .addRule(({ min, max }) => (min > max ? `"min" (${min}) is greater than "max" (${max}).` : undefined)),
);
