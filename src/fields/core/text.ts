import { base } from './base.js';
import type { Behavior, Options } from './behavior.js';
import { createType } from './createType.js';
import { fault, tooLong, type Reading } from './reading.js';
import { trim } from './trim.js';
import type { TextOptions } from './types/options.js';

function readText(typed: string, options: TextOptions): Reading {
  const text = options.trim ? trim(typed) : typed;
  if (text === '') return undefined;
  if (text.length < (options.minLength ?? 0)) return fault('too_short', 'Enter at least %minLength% characters.');
  if (text.length > (options.maxLength ?? Infinity)) return tooLong();
  return { value: text };
}

/** With `secret`, nothing typed is ever rendered or sent back. */
export function textBehavior(secret: boolean): Behavior<'text'> {
  // A custom type may allow `type="password"` without extending the password type.
  const isSecret = (options: Options): boolean => secret || options.type === 'password';
  return {
    kind: 'text',
    attributes: (options) => ({
      type: options.type,
      minLength: options.minLength,
      maxLength: options.maxLength,
      defaultValue: isSecret(options) ? undefined : (options.defaultValue ?? undefined),
    }),
    plan: (options, props) => ({
      props,
      options,
      entries: [String(options.name)],
      secret: isSecret(options),
      read: ([text = '']) => readText(text, options),
    }),
  };
}

const isCount = (length: number): boolean => length >= 0;

/**
 * One line of text, trimmed.
 *
 * @example
 * defineFields({ email: textType({ type: 'email', required: true, maxLength: 254 }) });
 */
export const textType = /* @__PURE__ */ createType('TextField', base, /* @__PURE__ */ textBehavior(false), (resolver) =>
  resolver
    .setAllowedTypes('defaultValue', 'string|null')
    .setDefault('type', 'text')
    .setAllowedValues('type', ['text', 'email', 'url', 'tel', 'search'])
    .setInfo('type', 'The type of the input. No format is checked when the form is parsed.')
    .setDefault('trim', true)
    .setAllowedTypes('trim', 'bool')
    .setInfo('trim', 'Strips white space from both ends.')
    .setDefined(['minLength', 'maxLength'])
    .setAllowedTypes('minLength', 'int')
    .setAllowedValues('minLength', isCount)
    .setInfo('minLength', 'The least length, 0 or more.')
    .setAllowedTypes('maxLength', 'int')
    .setAllowedValues('maxLength', isCount)
    .setInfo('maxLength', 'The greatest length, 0 or more.')
    .addRule(({ minLength = 0, maxLength = Infinity }) =>
      minLength > maxLength ? `"minLength" (${minLength}) is greater than "maxLength" (${maxLength}).` : undefined,
    ),
);
