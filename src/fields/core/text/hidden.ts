import type { Behavior } from '../type/behavior.js';
import { createType } from '../type/createType.js';
import { readText, textType } from './text.js';

const behavior: Behavior<'hidden'> = {
  kind: 'hidden',
  attributes: ({ defaultValue }) => ({
    type: 'hidden',
    defaultValue: defaultValue ?? undefined,
    // HTML allows neither on a hidden input.
    required: undefined,
    'aria-invalid': undefined,
  }),
  plan: (options, props) => ({ shape: 'entry', props, options, read: ([text = '']) => readText(text, options) }),
};

/**
 * A text that the form carries unseen. It is not trimmed. A visitor can change it, so check it as any other.
 *
 * @example
 * defineFields({ cart: hiddenType({ required: true, defaultValue: 'c-1042' }) });
 */
export const hiddenType = /* @__PURE__ */ createType('HiddenField', textType, behavior, (resolver) =>
  resolver.remove('type').setDefault('trim', false),
);
