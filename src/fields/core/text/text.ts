import { fault, tooLong, type Reading } from '../read/reading.js';
import { trim } from '../read/trim.js';
import { base } from '../type/base.js';
import type { Behavior } from '../type/behavior.js';
import { createType } from '../type/createType.js';
import type { Options } from '../type/plan.js';
import type { TextOptions } from '../types/options.js';

const LINE_BREAK = /[\n\v\f\r\u0085\u2028\u2029]/;

// The other types may be fed by a `<textarea>`.
const ONE_LINE_TYPES: readonly unknown[] = ['email', 'url', 'tel'];

/** Trims and measures a text. */
export function readText(typed: string, options: TextOptions): Reading<string> {
  const text = options.trim ? trim(typed) : typed;
  if (text === '') return undefined;
  if (text.length < (options.minLength ?? 0)) return fault('too_short', 'Enter at least %minLength% characters.');
  if (text.length > (options.maxLength ?? Infinity)) return tooLong();
  return { value: text };
}

function readLine(typed: string, options: Options): Reading<string> {
  const isBroken = ONE_LINE_TYPES.includes(options.type) && LINE_BREAK.test(options.trim ? trim(typed) : typed);
  return isBroken ? fault('invalid', 'Enter one line, without line breaks.') : readText(typed, options);
}

// In `type="email"`, Chromium rewrites a domain: `straße.de` becomes `strasse.de`, which is someone else's.
const FOR_ADDRESS = { type: 'text', inputMode: 'email', autoCapitalize: 'none', spellCheck: false, pattern: '.+@.+' };

export function textAttributes({ type, minLength, maxLength, defaultValue }: Options): Options {
  return { type, ...(type === 'email' && FOR_ADDRESS), minLength, maxLength, defaultValue: defaultValue ?? undefined };
}

/** With `secret`, nothing typed is ever rendered or sent back. */
export function textBehavior(secret: boolean): Behavior<'text'> {
  // A custom type may allow `type="password"` without extending the password type.
  const isSecret = (options: Options): boolean => secret || options.type === 'password';
  return {
    kind: 'text',
    attributes: (options) => textAttributes(isSecret(options) ? { ...options, defaultValue: null } : options),
    plan: (options, props) => ({
      shape: 'entry',
      props,
      options,
      secret: isSecret(options),
      read: ([text = '']) => readLine(text, options),
    }),
  };
}

const isCount = (length: number): boolean => length >= 0;

/**
 * One line of text, trimmed.
 *
 * @example
 * defineFields({ phone: textType({ type: 'tel', required: true, maxLength: 30 }) });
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
