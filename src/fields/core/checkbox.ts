import { base } from './type/base.js';
import type { Behavior } from './type/behavior.js';
import { createType } from './type/createType.js';

const UNTICKED = ['', '0', 'false', 'off'];

const isTicked = (value: unknown): boolean => !UNTICKED.includes(String(value ?? ''));

const behavior: Behavior<'checkbox'> = {
  kind: 'checkbox',
  attributes: ({ defaultValue, checked }) => ({
    type: 'checkbox',
    // React refuses a default beside a controlled `checked`.
    defaultChecked: checked === undefined ? isTicked(defaultValue) : undefined,
  }),
  plan: (options, props) => ({
    shape: 'entry',
    props,
    options,
    mayBeUnsent: true,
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
  resolver.setAllowedTypes('defaultValue', 'bool|string|null').setDefault('emptyValue', false),
);
