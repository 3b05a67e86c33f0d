import { trim } from './read/trim.js';
import { base } from './type/base.js';
import type { Behavior } from './type/behavior.js';
import { createType } from './type/createType.js';

// What clients send for no, and what JavaScript and Python make of a missing value.
const UNTICKED = ['', '0', 'false', 'f', 'off', 'no', 'n', 'undefined', 'null', 'none'];

const isTicked = (value: unknown): boolean =>
  value === 'on' || !UNTICKED.includes(trim(String(value ?? '')).toLowerCase());

const behavior: Behavior<'checkbox'> = {
  kind: 'checkbox',
  attributes: ({ defaultValue, checked, value }) => ({
    type: 'checkbox',
    value,
    // React refuses a default beside a controlled `checked`.
    defaultChecked: checked === undefined ? isTicked(defaultValue) : undefined,
  }),
  plan: (options, props) => ({
    shape: 'entry',
    props,
    options,
    mayBeUnsent: true,
    isTwin: (entry) => !isTicked(entry),
    read: ([text]) => (isTicked(text) ? { value: true } : undefined),
  }),
};

/**
 * A box that is ticked or not. With `required` it must be ticked.
 *
 * @example
 * defineFields({ terms: checkboxType({ required: true }), newsletter: checkboxType({ defaultValue: true }) });
 */
export const checkboxType = /* @__PURE__ */ createType('CheckboxField', base, behavior, (resolver) =>
  resolver
    .setAllowedTypes('defaultValue', 'bool|string|null')
    .setDefault('emptyValue', false)
    .setDefined('value')
    .setAllowedTypes('value', 'string|number')
    .setInfo('value', 'The text that a ticked box sends.')
    .addRule(({ value = 'on' }) =>
      isTicked(value) ? undefined : `A box whose "value" is "${value}" would be read as unticked. Give it another.`,
    ),
);
