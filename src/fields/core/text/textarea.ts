import { MAX_KEPT_LENGTH } from '../read/limits.js';
import { unifyLineEnds } from '../read/lineEnds.js';
import type { Behavior } from '../type/behavior.js';
import { createType } from '../type/createType.js';
import { readText, textType } from './text.js';

const behavior: Behavior<'textarea'> = {
  kind: 'textarea',
  attributes: ({ minLength, maxLength, defaultValue }) => ({
    minLength,
    maxLength,
    defaultValue: typeof defaultValue === 'string' ? unifyLineEnds(defaultValue) : (defaultValue ?? undefined),
  }),
  plan: (options, props) => ({
    shape: 'entry',
    props,
    options,
    keptLength: MAX_KEPT_LENGTH,
    normalize: unifyLineEnds,
    read: ([text = '']) => readText(text, options),
  }),
};

/**
 * Several lines of text, trimmed. Each line end is read, and counted, as one `\n`.
 *
 * @example
 * defineFields({ notes: textareaType({ maxLength: 500 }) });
 */
export const textareaType = /* @__PURE__ */ createType('TextareaField', textType, behavior, (resolver) =>
  resolver.remove('type'),
);
